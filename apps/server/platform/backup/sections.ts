import { StartupError } from '../startup-error.js';

const MAX_LINE_BYTES = 2 ** 24;

/** Reads a stream as a run of sections, each ending in a given line, without holding a section in memory. */
export class Sections {
  private readonly chunks: AsyncIterator<Buffer>;
  private held = Buffer.alloc(0);

  constructor(
    private readonly file: string,
    stream: AsyncIterable<Buffer>,
  ) {
    this.chunks = stream[Symbol.asyncIterator]();
  }

  async line(): Promise<string> {
    while (!this.held.includes('\n') && this.held.length < MAX_LINE_BYTES) await this.readOn();
    return this.take(this.held.indexOf('\n') + 1).toString();
  }

  /** Whole lines up to the one that equals `last`, which is dropped. */
  async *until(last: string): AsyncGenerator<Buffer> {
    while (this.held.toString('latin1', 0, last.length) !== last) {
      const found = this.held.indexOf(`\n${last}`);
      const length = (found >= 0 ? found : this.held.lastIndexOf('\n')) + 1;
      if (length > 0) yield this.take(length);
      else await this.readOn();
    }
    this.take(last.length);
  }

  /** Reaching the end is what makes gzip check its sum. */
  async end(): Promise<void> {
    if (this.held.length > 0 || (await this.next())) throw this.damaged('it goes on past its last table');
  }

  private take(length: number): Buffer {
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    return taken;
  }

  private async readOn(): Promise<void> {
    const chunk = await this.next();
    if (!chunk) throw this.damaged('it is cut short');
    this.held = Buffer.concat([this.held, chunk]);
  }

  private async next(): Promise<Buffer | undefined> {
    const result = await this.chunks.next().catch((error: Error) => {
      throw this.damaged(error.message);
    });
    return result.done ? undefined : result.value;
  }

  private damaged(reason: string): StartupError {
    return new StartupError(`Cannot read ${this.file} as a backup: ${reason}. Nothing was restored.`);
  }
}
