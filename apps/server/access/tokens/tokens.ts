import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Role, USUAL_SCOPE } from '#api';
import { prepared, timestamp } from '#event-store';
import { Clock } from '../../platform/clock.js';
import { Caller } from '../../platform/http/caller.js';
import { inOneTurn } from '../../platform/in-one-turn.js';
import { Token } from './token.entity.js';

export const newSecret = (): string => `plm_${randomBytes(32).toString('base64url')}`;

/** A secret is 256 random bits, so a fast hash is as safe as a slow one. */
export const hashOfSecret = (secret: string): Buffer => createHash('sha256').update(secret).digest();

type Grant = Pick<Token, 'kind' | 'name' | 'role' | 'vessels' | 'createdBy'> &
  Partial<Pick<Token, 'userId' | 'parentId' | 'expiresAt' | 'scope'>>;

type CallerRow = { id: string; name: string; role: Role; vessels: string[] | null };

/** The subquery hides the list's length from the planner, which would otherwise plan each call anew. */
const CALLERS_FOR = `
  SELECT place::int, caller.* FROM unnest((SELECT $1::bytea[])) WITH ORDINALITY asked (hash, place), LATERAL (
    SELECT * FROM callers WHERE expires_at > $2 AND id NOT IN (SELECT id FROM suspensions) AND id = (
      SELECT coalesce(user_id, parent_id, id) FROM tokens
      WHERE hash = asked.hash AND revoked_at IS NULL AND coalesce(expires_at, 'infinity') > $2) OFFSET 0) caller`;

@Injectable()
export class Tokens {
  private readonly rowFor = inOneTurn(async (secrets: string[]) => {
    const values = [secrets.map(hashOfSecret), timestamp(this.clock.now())];
    const rows = await prepared<CallerRow & { place: number }>(this.db, CALLERS_FOR, values);
    return new Map(rows.map((row) => [secrets[row.place - 1]!, row]));
  });

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  /** The secret is returned this once. */
  async issue(
    grant: Grant,
    secret = newSecret(),
    db = this.db.manager,
  ): Promise<{ token: Token; secret: string }> {
    const token = db.create(Token, {
      id: randomUUID(),
      hash: hashOfSecret(secret),
      createdAt: this.clock.date(),
      expiresAt: null,
      revokedAt: null,
      scope: null,
      ...grant,
    });
    await db.insert(Token, token);
    return { token, secret };
  }

  /** Looked up after every request arrives, so that revoking takes effect at once in every process. */
  async callerFor(secret: string): Promise<Caller | undefined> {
    return this.callerOf(await this.rowFor(secret));
  }

  /** The present rights of whoever owns a feed or a subscription: nothing, once they are disabled or revoked. */
  async callerWithId(id: string): Promise<Caller | undefined> {
    const [row] = await prepared<CallerRow>(
      this.db,
      'SELECT * FROM callers WHERE expires_at > $2 AND id = $1',
      [id, timestamp(this.clock.now())],
    );
    return this.callerOf(row);
  }

  /** Of a token or a calendar feed. */
  async isSuspended(id: string): Promise<boolean> {
    return (await prepared(this.db, 'SELECT FROM suspensions WHERE id = $1', [id])).length > 0;
  }

  private async callerOf(row?: CallerRow): Promise<Caller | undefined> {
    if (!row) return undefined;
    const link = row.role === 'inspector' && (await this.db.manager.findOneByOrFail(Token, { id: row.id }));
    return new Caller(
      row.name,
      row.role,
      row.vessels,
      row.id,
      link ? (link.scope ?? USUAL_SCOPE) : undefined,
    );
  }
}
