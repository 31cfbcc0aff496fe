import type { Fault } from '#events';
import type { Client } from '../import/client.js';
import { say, Trouble } from './say.js';
import type { Spool } from './spool.js';

/** Some 20 kB when packed, which the slowest link carries before a request is given up. */
const BATCH = 1000;
/** Entries of one moment come in several sentences, and should share a request. */
const GATHER_MS = 1500;
const LONGEST_WAIT_MS = 60_000;

interface Answer {
  readonly added?: number;
  readonly detail?: string;
  readonly errors?: Fault[];
}

function parsed<Value>(text: string): Value | undefined {
  try {
    return (JSON.parse(text) as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

const isMapping = (line: string) => line.includes('"type":"door-sensor.registered"');

/** Empties the spool, oldest first. An entry's id is the hash of its content, so sending it again adds nothing. */
export class Sender {
  refused = 0;
  private readonly link = new Trouble();
  private timer?: NodeJS.Timeout;
  private sending: Promise<unknown> = Promise.resolve();
  private failures = 0;
  private stopped = false;

  constructor(
    private readonly spool: Spool,
    private readonly client: Pick<Client, 'offer' | 'url'>,
  ) {}

  /** While the link is down, nothing hurries the next try. */
  soon(inMs = GATHER_MS): void {
    if (this.timer || this.stopped) return;
    this.timer = setTimeout(() => {
      this.sending = this.drain().then((done) => {
        this.timer = undefined;
        this.failures = done ? 0 : this.failures + 1;
        if (!done) this.soon(Math.min(1000 * 2 ** this.failures, LONGEST_WAIT_MS));
      });
    }, inMs);
  }

  /** Tries once more. True if nothing is left waiting. */
  async finish(): Promise<boolean> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.sending;
    return this.drain();
  }

  private async drain(): Promise<boolean> {
    try {
      for (;;) {
        const { files, lines } = this.spool.oldest(BATCH);
        if (files.length === 0) return true;
        const refused = lines.filter((line) => !parsed(line));
        if (refused.length > 0)
          say(`Set aside in ${this.spool.refusedFile}: ${refused.length} damaged lines`);
        const sound = lines.filter((line) => parsed(line));
        for (let from = 0; from < sound.length; from += BATCH)
          refused.push(...(await this.send(sound.slice(from, from + BATCH))));
        this.spool.settle(files, refused);
        this.refused += refused.length;
        this.link.over(`${this.client.url} is taking entries again`);
      }
    } catch (error) {
      this.link.met(`${(error as Error).message}. Entries wait in ${this.spool.folder}.`);
      return false;
    }
  }

  /** Gives the lines that the server will never take. Throws for any trouble that is not an entry's own. */
  private async send(lines: readonly string[]): Promise<string[]> {
    if (lines.length === 0) return [];
    const { status, text } = await this.client.offer(`[${lines.join(',')}]`);
    if (status === 0) throw new Error(`Cannot reach ${this.client.url}: ${text}`);
    // A satellite terminal's own page may come with a 200.
    const { added, errors, detail = 'this is not an answer from Plimsoll' } = parsed<Answer>(text) ?? {};
    if (status < 300 && typeof added === 'number') return [];
    if (status === 413 && lines.length > 1) {
      const half = lines.length >> 1;
      return [...(await this.send(lines.slice(0, half))), ...(await this.send(lines.slice(half)))];
    }
    const refusal = `${this.client.url} answered ${status}: ${detail}`;
    if (status === 403 && lines.some(isMapping)) return this.sendMappingsApart(lines, refusal);
    // A ship that is not registered yet is the office's to mend, and her entries are good.
    const faults = (status === 400 || status === 409 ? (errors ?? []) : []).filter(
      ({ index, message }) => lines[index] && !message.includes('is not registered'),
    );
    if (faults.length === 0) throw new Error(refusal);
    const places = new Set(faults.map(({ index }) => index));
    const [{ field, message }] = faults as [Fault];
    say(
      `Refused, and set aside in ${this.spool.refusedFile}: ${places.size} of the entries (${field} ${message})`,
    );
    const rest = await this.send(lines.filter((_, index) => !places.has(index)));
    return [...lines.filter((_, index) => places.has(index)), ...rest];
  }

  /** Only the office may have a sensor ignored, or overrule its own mapping. That must not hold up the doors. */
  private async sendMappingsApart(lines: readonly string[], refusal: string): Promise<string[]> {
    if (lines.length === 1) {
      say(`Set aside in ${this.spool.refusedFile} for the office to import. ${refusal}`);
      return [...lines];
    }
    const refused = await this.send(lines.filter((line) => !isMapping(line)));
    for (const line of lines.filter(isMapping)) refused.push(...(await this.send([line])));
    return refused;
  }
}
