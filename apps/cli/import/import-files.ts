import { once } from 'node:events';
import path from 'node:path';
import { faultsAgainst, type IdentifiedEvent } from '#events';
import {
  batchesOf,
  describeAt,
  type Fleet,
  Import,
  importOptions,
  type KnownRegister,
  type Register,
  withFlag,
} from '#formats';
import { CliError } from '../cli-error.js';
import { openSource } from '../sources.js';
import { Bookmark } from './bookmark.js';
import { linesOf, outcomeOf } from './changes.js';
import { Client } from './client.js';
import { Spool } from './spool.js';

const counted = (count: number, what: string) =>
  `${count.toLocaleString('en')} ${what}${count === 1 ? '' : 's'}`;

/** A terminal has one line rewritten; a log gets a line now and then. Quick work shows nothing. */
const { isTTY } = process.stderr;
let shownAt = Date.now();
function progress(text: string): void {
  if (Date.now() - shownAt < (isTTY ? 250 : 5000)) return;
  shownAt = Date.now();
  process.stderr.write(isTTY ? `\x1b[K${text}\r` : `${text}\n`);
}
const say = (text: string) => console.error(isTTY ? `\x1b[K${text}` : text);

interface Flags {
  dryRun?: boolean;
  preview?: boolean;
  skipBad?: boolean;
  confirm?: boolean;
  confirmOnly?: string[];
  keep?: string[];
  replaces?: string;
}

export async function importFiles(files: string[], flags: Flags): Promise<void> {
  const [wrong] = faultsAgainst(importOptions, flags);
  if (wrong)
    throw new CliError(
      `--${wrong.field.replace(/[A-Z]/, '-$&').replace(/\[.*/, '').toLowerCase()} ${wrong.message}`,
    );
  const sources = await Promise.all(
    files.map((file) =>
      openSource(file, (share) => progress(`Reading ${file}: ${Math.floor(share * 100)}%`)),
    ),
  );
  const client = flags.dryRun ? undefined : new Client();
  const fleet = await client?.fleet();

  const options = importOptions.parse(flags);
  let known: readonly KnownRegister[] = [];
  const compare = async (registers: readonly Register[]) => {
    const comparison = await client?.compare(registers, {
      confirm: flags.confirm ? ['all'] : flags.confirmOnly,
      keep: flags.keep,
      replaces: flags.replaces && path.basename(flags.replaces),
      vessel: options.vessel,
    });
    known = comparison?.known ?? [];
    return comparison;
  };
  const job = new Import(
    options,
    (fault) => say(describeAt(fault, withFlag(fault.message, fault.remedy))),
    fleet && { fleet, now: Date.now(), compare },
  );
  const spool = await Spool.of(job.read(sources));
  try {
    conclude(job, spool, flags.skipBad);
    const batches = batchesOf(job.inOrder(spool.events()));
    if (!client || !fleet) return await print(batches);
    const { revision } = job;
    if (revision) linesOf(revision).forEach(say);
    if (flags.preview) return console.log(previewOf(job, spool));
    const { sent, added } = await send(batches, client, fleet, spool);
    if (known.length > 0) await client.remember(known);
    const logged = (sent - added + (revision?.unchangedRows ?? 0)).toLocaleString('en');
    console.log(
      `Added ${counted(added, 'event')}; ${logged} already in the log.${revision ? outcomeOf(revision) : ''}`,
    );
  } finally {
    await spool.close();
  }
}

function conclude(job: Import, spool: Spool, skipBad = false): void {
  for (const note of job.notes) say(`Note: ${note}`);
  for (const [reason, count] of Object.entries(job.dropped))
    say(`Left out: ${reason}: ${count.toLocaleString('en')}`);
  if (job.fatal || (job.faultCount > 0 && !skipBad)) {
    const advice = job.fatal || spool.count === 0 ? '' : ' To import the good rows, give --skip-bad.';
    throw new CliError(`${counted(job.faultCount, 'fault')}. Nothing was imported.${advice}`);
  }
}

function previewOf({ revision }: Import, spool: Spool): string {
  if (!revision) return `Read ${counted(spool.count, 'event')}. Nothing was stored.`;
  const gone = revision.changes.filter(({ kind }) => kind === 'gone').length;
  const edited = `${revision.changes.length - gone} changed, ${gone} gone`;
  return `${revision.newRows} new, ${edited}, ${revision.unchangedRows} as in the log. Nothing was stored.`;
}

async function print(batches: AsyncIterable<IdentifiedEvent[]>): Promise<void> {
  for await (const batch of batches) {
    const text = batch.map((event) => `${JSON.stringify(event)}\n`).join('');
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  }
}

async function send(
  batches: AsyncIterable<IdentifiedEvent[]>,
  client: Client,
  fleet: Fleet,
  spool: Spool,
): Promise<{ sent: number; added: number }> {
  const bookmark = new Bookmark(client.url, spool.digest);
  const sentBefore = await bookmark.read();
  // The server may have been restored from a backup since, so it is asked whether each batch is still there.
  const isLogged = async ({ vessel, id }: IdentifiedEvent) =>
    fleet.vessels.some((each) => each.vessel === vessel) && (await fleet.logged(vessel, [id])).length > 0;
  let [sent, added] = [0, 0];
  if (sentBefore > 0) say(`Resuming after ${counted(sentBefore, 'event')}.`);
  try {
    for await (const batch of batches) {
      if (sent + batch.length > sentBefore || !(await isLogged(batch.at(-1)!)))
        added += await client.record(batch);
      sent += batch.length;
      if (sent > sentBefore && sent < spool.count) await bookmark.write(sent);
      progress(`Sent ${sent.toLocaleString('en')} of ${counted(spool.count, 'event')}`);
    }
  } catch (error) {
    if (sent > 0)
      say(`${counted(sent, 'event')} reached the log. Run the same command again to go on from there.`);
    throw error;
  }
  await bookmark.remove();
  return { sent, added };
}
