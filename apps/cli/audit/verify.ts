import fs from 'node:fs';
import type { Report } from '#compliance';
import {
  fingerprintOf,
  isSignedBy,
  LedgerFault,
  type Manifest,
  type Pack,
  packFiles,
  readCheckpoint,
  readPackFile,
  readPublicKey,
  verifyPack,
} from '#ledger';
import * as server from '../../server/index.js';
import { CliError } from '../cli-error.js';
import { openPack } from './open-pack.js';
import { SpooledLog } from './spooled-log.js';

export interface VerifyOptions {
  readonly key?: string;
  readonly since?: string;
}

const DIFFERENCES_SHOWN = 20;

/** A pack's words must not steer the terminal. */
const say = (text: string) => console.log(text.replace(/\p{Cc}/gu, '?'));

/** Prints what was checked. True if the pack is intact. */
export async function verify(location: string, options: VerifyOptions): Promise<boolean> {
  if (!fs.existsSync(location)) throw new CliError(`There is no file ${location}`);
  const pinned = given('--key', options.key, (value) =>
    readPublicKey(/^plimsoll\+/.test(value) ? value : textOf(value)),
  );
  const earlier = given('--since', options.since, (file) => {
    const note = textOf(file);
    return { note, ...readCheckpoint(note) };
  });

  const log = new SpooledLog();
  try {
    const pack = await openPack(location);
    const { manifest, checkpoint, key } = await verifyPack(pack, {
      key: pinned,
      since: earlier,
      onEvent: (line) => log.add(line),
    });
    say(`Vessel ${manifest.vessel}, at ${manifest.at}`);
    say(`The ${checkpoint.size} events and every other file are as signed by key ${fingerprintOf(key)}.`);
    if (earlier) say(`The log has only grown since the checkpoint of ${earlier.size} events.`);
    if (earlier && !isSignedBy(earlier.note, key))
      say('Note: this key did not sign the earlier checkpoint. Ask whether the key was rotated.');
    await checkFindings(pack, manifest, log);
    if (!pinned)
      say(
        'Warning: the key came only from the pack itself, so anybody could have made it. Get the key by another way, and give it with --key.',
      );
    say('INTACT');
    return true;
  } catch (error) {
    if (!(error instanceof LedgerFault)) throw error;
    say(`NOT INTACT: ${error.message}`);
    return false;
  } finally {
    log.remove();
  }
}

/** As it may have been saved from an email. */
const textOf = (file: string) => `${fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim()}\n`;

function given<Value>(flag: string, value: string | undefined, read: (value: string) => Value) {
  try {
    return value === undefined ? undefined : read(value);
  } catch (error) {
    throw new CliError(`${flag}: ${(error as Error).message}`);
  }
}

/** Under the same rules a difference is a false pack. Under others it may be a rule that was corrected. */
async function checkFindings(pack: Pack, { vessel, at, rulesVersion, release }: Manifest, log: SpooledLog) {
  const text = String(await readPackFile(pack, packFiles.findings));
  let differences: string[];
  try {
    const claimed = verdictsOf(JSON.parse(text) as Report);
    const derived = verdictsOf(log.assess(vessel, Date.parse(at)));
    differences = [
      ...[...claimed].filter((line) => !derived.has(line)).map((line) => `only in the pack: ${line}`),
      ...[...derived].filter((line) => !claimed.has(line)).map((line) => `only from the events: ${line}`),
    ];
  } catch (error) {
    differences = [`they could not be derived: ${(error as Error).message}`];
  }
  if (differences.length === 0)
    return say('The findings and breaches were derived again from the events, and agree.');
  say(`The findings differ (${differences.length}):`);
  for (const line of differences.slice(0, DIFFERENCES_SHOWN)) say(`  ${line}`);
  const ours = await server.rulesVersion();
  if (rulesVersion === ours) throw new LedgerFault('The findings do not follow from the events');
  say(
    `Warning: the findings are not confirmed. The record is unaltered, but the pack names other rules (${rulesVersion}, release ${release}) than these (${ours}).`,
  );
}

/** Figures are left out, as their last digits may differ from one machine to another. */
const verdictsOf = ({ status: overall, findings, breaches }: Report) =>
  new Set([
    `the ship is ${overall}`,
    ...findings.map(
      ({ rule, subject, status, deadline }) =>
        `${rule} ${subject ?? '-'} is ${status}, deadline ${deadline ?? 'none'}`,
    ),
    ...breaches.map(
      ({ rule, subject, since, until }) =>
        `${rule} ${subject ?? '-'} in breach from ${since} to ${until ?? 'now'}`,
    ),
  ]);
