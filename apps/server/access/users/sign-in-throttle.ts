import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { MINUTE } from '#compliance';
import { timestamp } from '#event-store';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { hashOfSecret } from '../tokens/tokens.js';

const WINDOW = 15 * MINUTE;

/** Failures in one window. The tight limit is on the pair, so that a stranger cannot easily lock a user out. */
const LIMITS = { pair: 10, address: 100, user: 100 };

/** Hashed, because people type passwords into the name field. */
const userKey = (username: string) => `user ${hashOfSecret(username).toString('hex')}`;

/** Counts sign-ins in Postgres, so that the limits hold across processes. */
@Injectable()
export class SignInThrottle {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  /** Counts the try before making it, so that tries in parallel are counted too, and uncounts one that succeeds. */
  async attempt<Result>(username: string, address: string, check: () => Promise<Result | undefined>) {
    const user = userKey(username);
    const counted = [
      { key: `address ${address}`, limit: LIMITS.address },
      { key: `${user} ${address}`, limit: LIMITS.pair },
      { key: user, limit: LIMITS.user },
    ];
    for (const { key, limit } of counted) {
      await this.limit(key, limit, { en: 'Too many failed sign-ins.', zh: '登录失败次数过多。' });
    }
    const result = await check();
    if (result) {
      for (const { key } of counted)
        await this.db.query('UPDATE sign_in_attempts SET count = count - 1 WHERE key = $1', [key]);
    }
    return result;
  }

  /** Counts one try, and refuses it if there have been too many under this key. */
  async limit(
    key: string,
    limit: number,
    { en, zh } = { en: 'Too many tries.', zh: '尝试次数过多。' },
  ): Promise<void> {
    const now = this.clock.now();
    await this.db.query('DELETE FROM sign_in_attempts WHERE since <= $1', [timestamp(now - WINDOW)]);
    const [{ count, since }] = await this.db.query<[{ count: number; since: Date }]>(
      `INSERT INTO sign_in_attempts AS a VALUES ($1, $2, 1)
       ON CONFLICT (key) DO UPDATE SET count = a.count + 1 RETURNING count, since`,
      [key, timestamp(now)],
    );
    if (count <= limit) return;
    const retryAfterS = Math.ceil((Number(since) + WINDOW - now) / 1000);
    const minutes = Math.ceil(retryAfterS / 60);
    const detail = { en: `${en} Try again in ${minutes} minutes.`, zh: `${zh}请 ${minutes} 分钟后再试。` };
    throw new Problem(429, detail, { retryAfterS });
  }

  async forgive(username: string): Promise<void> {
    await this.db.query('DELETE FROM sign_in_attempts WHERE starts_with(key, $1)', [userKey(username)]);
  }
}
