import type { ServerResponse } from 'node:http';
import { PassThrough } from 'node:stream';
import type { Changes } from '#api';
import type { Look } from './look.js';
import type { Reader } from './reader.js';

/** Well within any proxy's patience. It follows a look, so it also says that the database has no news. */
const HEARTBEAT_MS = 10_000;
/** Whoever reads no more than this is gone, or had better catch up by her cursor. */
const MAX_UNREAD_BYTES = 2 ** 18;
const FAREWELL_MS = 1000;

/** One caller's server-sent events. */
export class ChangeStream {
  readonly body = new PassThrough();
  private sentAt = 0;

  constructor(
    readonly reader: Reader,
    /** The token or session that it rests on. */
    readonly secret: string,
    private readonly isStillAllowed: () => Promise<boolean>,
    private readonly response: ServerResponse,
  ) {}

  get isOver(): boolean {
    return !this.body.writable || this.response.destroyed;
  }

  async tell(look: Look): Promise<void> {
    const changes = this.reader.read(look);
    const { afresh, record, alerts, work } = changes;
    const isNews = afresh || record.length + alerts.length + work.length > 0;
    if (!isNews && performance.now() - this.sentAt < HEARTBEAT_MS) return;
    if (this.body.writableLength < MAX_UNREAD_BYTES && (await this.isStillAllowed())) this.send(changes);
    else this.end();
  }

  send(changes: Changes): void {
    if (this.isOver) return;
    this.sentAt = performance.now();
    this.body.write(`id: ${changes.cursor}\ndata: ${JSON.stringify(changes)}\n\n`);
  }

  /** A connection that nobody reads would never close by itself. */
  end(): void {
    this.body.end();
    setTimeout(() => this.response.destroy(), FAREWELL_MS).unref();
  }
}
