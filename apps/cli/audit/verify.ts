import fs from 'node:fs';
import {
  fingerprintOf,
  isOfVessel,
  isSignedBy,
  LedgerFault,
  notesIn,
  readCheckpoint,
  readPublicKey,
  type Succession,
  verifyPack,
} from '#ledger';
import { CliError } from '../cli-error.js';
import { checkFindings } from './findings.js';
import { openPack } from './open-pack.js';
import { SpooledLog } from './spooled-log.js';

export interface VerifyOptions {
  readonly key?: string;
  readonly since?: string;
  readonly recordOnly?: boolean;
}

/** A pack's words must not steer the terminal. */
const say = (text: string) => console.log(text.replace(/\p{Cc}/gu, '?'));

/** Prints what was checked, and what was not. True if the pack is intact. */
export async function verify(location: string, options: VerifyOptions): Promise<boolean> {
  if (!fs.existsSync(location)) throw new CliError(`There is no file ${location}`);
  const pinned = given('--key', options.key, (value) =>
    readPublicKey(/^plimsoll\+/.test(value) ? value : textOf(value)),
  );
  const since = given('--since', options.since, (file) =>
    notesIn(textOf(file)).map((note) => ({ note, ...readCheckpoint(note) })),
  );

  const log = new SpooledLog();
  try {
    const pack = await openPack(location);
    const onEvent = (line: Buffer) => log.add(line);
    const { manifest, checkpoint, key, successions } = await verifyPack(pack, {
      key: pinned,
      since,
      onEvent,
    });
    const earlier = since?.filter((note) => isOfVessel(note, manifest.vessel));
    if (earlier?.length === 0)
      throw new CliError(`--since: it has no checkpoint of vessel ${manifest.vessel}`);

    say(`Vessel ${manifest.vessel}, at ${manifest.at}`);
    say(
      `Checked: the ${checkpoint.size} events and every other file are as signed by key ${fingerprintOf(key)}.`,
    );
    if (pinned && !pinned.equals(key))
      say(
        `Checked: that key took over from the one that you gave, ${fingerprintOf(pinned)}, with its endorsement.`,
      );
    if (earlier) {
      const size = Math.max(...earlier.map((note) => note.size));
      say(`Checked: the log has only grown since the checkpoint of ${size} events.`);
      const keys = [key, pinned ?? [], successions.map((step) => step.key)].flat();
      if (!earlier.every(({ note }) => keys.some((known) => isSignedBy(note, known))))
        say(
          'Note: neither this key nor one that you gave signed the earlier checkpoint. Ask whether the key was rotated.',
        );
    } else
      say(
        'Not checked: that the log was not rewritten before it was signed. Give an earlier checkpoint with --since.',
      );
    successions.forEach(remarkOn);

    const findings = await checkFindings(pack, manifest, log, options.recordOnly);
    findings.lines.forEach(say);
    say('Not checked: that the words of report.pdf follow from the events.');
    if (!pinned)
      say(
        'Warning: the key came only from the pack itself, so anybody could have made it. Get the key by another way, and give it with --key.',
      );
    say(findings.verdict);
    return findings.passes;
  } catch (error) {
    if (!(error instanceof LedgerFault)) throw error;
    say(`NOT INTACT: ${error.message}`);
    return false;
  } finally {
    log.remove();
  }
}

function remarkOn({ why, at, backupMadeAt }: Succession): void {
  if (why === 'lost')
    say(`Note: the signing key was lost, and was replaced at ${at} without its endorsement.`);
  if (why === 'restored')
    say(
      `Note: the installation was restored at ${at} from the backup of ${backupMadeAt}. What was recorded in between is missing, unless it was sent again.`,
    );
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
