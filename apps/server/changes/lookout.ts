import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../platform/clock.js';
import { Problem } from '../platform/http/problem.js';
import type { ChangeStream } from './change-stream.js';
import { type Look, look } from './look.js';

const LOOK_EVERY_MS = 1000;

/** A browser's tabs share one session, and over HTTP/1.1 six connections. Two stay free for their requests. */
const MAX_STREAMS = { ofOneSecret: 4, inAll: 500 };

const TOO_MANY = {
  en: `A token or session may have ${MAX_STREAMS.ofOneSecret} streams open, and a server ${MAX_STREAMS.inAll}. Close one, or ask without Accept: text/event-stream.`,
  zh: `每个令牌或会话最多可打开 ${MAX_STREAMS.ofOneSecret} 个事件流，每台服务器最多 ${MAX_STREAMS.inAll} 个。请关闭一个，或不带 Accept: text/event-stream 再请求。`,
};

/** Takes one look a second for all of this process's streams, and none while it has none. */
@Injectable()
export class Lookout implements OnModuleDestroy {
  private streams: ChangeStream[] = [];
  private watching = false;
  private stopping = false;

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  look(since?: number): Promise<Look> {
    return look(this.db, this.clock.now(), since);
  }

  /** Its reader must have had a first look. */
  add(stream: ChangeStream): void {
    const open = this.open();
    const hers = open.filter(({ secret }) => secret === stream.secret);
    if (open.length >= MAX_STREAMS.inAll || hers.length >= MAX_STREAMS.ofOneSecret)
      throw new Problem(429, TOO_MANY, { retryAfterS: 60 });
    if (this.stopping) return stream.end();
    this.streams = [...open, stream];
    if (!this.watching) void this.watch();
  }

  onModuleDestroy(): void {
    this.stopping = true;
    for (const stream of this.open()) stream.end();
  }

  private open(): ChangeStream[] {
    return (this.streams = this.streams.filter(({ isOver }) => !isOver));
  }

  private async watch(): Promise<void> {
    this.watching = true;
    while (this.open().length > 0) {
      await sleep(LOOK_EVERY_MS, undefined, { ref: false });
      await this.tell(this.open());
    }
    this.watching = false;
  }

  private async tell(streams: readonly ChangeStream[]): Promise<void> {
    if (streams.length === 0) return;
    try {
      const seen = await this.look(Math.min(...streams.map(({ reader }) => reader.horizon!)));
      // In turn, so that they take one of the database's connections between them.
      for (const stream of streams) await stream.tell(seen);
    } catch (error) {
      // Silence would pass for "nothing has changed".
      for (const stream of streams) stream.end();
      if (!this.stopping) new Logger('Changes').warn(`Streams ended: ${(error as Error).message}`);
    }
  }
}
