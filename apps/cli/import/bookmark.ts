import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

/** How many of these events a server has acknowledged. It saves time only, so it may fail to be kept. */
export class Bookmark {
  private readonly file: string;

  constructor(url: string, digest: string) {
    const state = process.env.XDG_STATE_HOME ?? path.join(os.homedir(), '.local/state');
    this.file = path.join(
      state,
      'plimsoll/imports',
      createHash('sha256').update(`${url} ${digest}`).digest('hex'),
    );
  }

  async read(): Promise<number> {
    return Number(await readFile(this.file, 'utf8').catch(() => 0)) || 0;
  }

  async write(sent: number): Promise<void> {
    await mkdir(path.dirname(this.file), { recursive: true })
      .then(() => writeFile(this.file, String(sent)))
      .catch(() => undefined);
  }

  async remove(): Promise<void> {
    await rm(this.file, { force: true }).catch(() => undefined);
  }
}
