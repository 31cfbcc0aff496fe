import { createHash } from 'node:crypto';
import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { IdentifiedEvent } from '#events';

/** Events that wait on disk until the whole file is known to be good. */
export class Spool {
  private constructor(
    private readonly file: FileHandle,
    readonly count: number,
    /** The same for the same events. */
    readonly digest: string,
  ) {}

  static async of(events: AsyncIterable<IdentifiedEvent>): Promise<Spool> {
    const folder = await mkdtemp(path.join(os.tmpdir(), 'plimsoll-'));
    const file = await open(path.join(folder, 'events'), 'w+');
    // An open file outlives its name, so nothing is left behind however the process ends.
    await rm(folder, { recursive: true }).catch(() => undefined);
    const hash = createHash('sha256');
    let [count, text] = [0, ''];
    const flush = async () => {
      hash.update(text);
      await file.writeFile(text);
      text = '';
    };
    for await (const event of events) {
      count += 1;
      text += `${JSON.stringify(event)}\n`;
      if (text.length > 2 ** 16) await flush();
    }
    await flush();
    return new Spool(file, count, hash.digest('hex'));
  }

  close(): Promise<void> {
    return this.file.close();
  }

  async *events(): AsyncGenerator<IdentifiedEvent> {
    let rest = '';
    for await (const text of this.file.createReadStream({
      start: 0,
      encoding: 'utf8',
      autoClose: false,
    }) as AsyncIterable<string>) {
      const lines = (rest + text).split('\n');
      rest = lines.pop()!;
      for (const line of lines) yield JSON.parse(line) as IdentifiedEvent;
    }
  }
}
