import type { NewEvent } from '#events';
import type { Watch, WatchMemory } from '#formats';
import { CliError } from '../cli-error.js';
import { Client } from '../import/client.js';
import { Trouble } from './say.js';
import { Sender } from './sender.js';
import { Spool } from './spool.js';

/** After a kill, the doors are doubted from the last time saved. */
const SAVE_EVERY_MS = 30_000;
/** The same command may work later. */
const UNSENT = 3;

/** Where the watch's entries go. */
export interface Outbox {
  readonly memory?: WatchMemory;
  collect(watch: Watch): void;
  close(): Promise<void>;
}

export const printed: Outbox = {
  collect: (watch) => watch.take().events.forEach((event) => console.log(JSON.stringify(event))),
  close: () => Promise.resolve(),
};

export function spooled(folder: string, vessel: string): Outbox {
  const client = new Client();
  const spool = open(folder, vessel);
  const [sender, disk] = [new Sender(spool, client), new Trouble()];
  let unsaved: NewEvent[] = [];
  let savedAt = spool.memory?.at ?? 0;
  sender.soon(0);
  return {
    memory: spool.memory,
    collect(watch) {
      const [{ events, pressing }, { memory }] = [watch.take(), watch];
      const isOverdue = unsaved.length > 0;
      unsaved = unsaved.concat(events);
      if (unsaved.length === 0 && Math.abs((memory.at ?? 0) - savedAt) < SAVE_EVERY_MS) return;
      try {
        spool.keep(unsaved, memory);
        [unsaved, savedAt] = [[], memory.at ?? 0];
        disk.over(`${folder} can be written again`);
      } catch (error) {
        disk.met(`Cannot write to ${folder}, so new entries are only in memory: ${(error as Error).message}`);
      }
      if (pressing || isOverdue) sender.soon();
    },
    async close() {
      const isEmpty = await sender.finish();
      spool.close();
      if (unsaved.length > 0)
        throw new CliError(`${unsaved.length} entries could not be written, and are lost.`, UNSENT);
      if (!isEmpty)
        throw new CliError(`Entries wait in ${folder}, and will be sent when the feed next runs.`, UNSENT);
      if (sender.refused > 0)
        throw new CliError(`${sender.refused} entries were refused: see ${spool.refusedFile}.`);
    },
  };
}

function open(folder: string, vessel: string): Spool {
  try {
    return new Spool(folder, vessel);
  } catch (error) {
    if (error instanceof CliError) throw error;
    throw new CliError(
      `Cannot use ${folder} as the spool: ${(error as Error).message}. Give another with --spool.`,
    );
  }
}
