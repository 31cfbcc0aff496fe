import { Injectable } from '@nestjs/common';
import { ArrayContains, DataSource, In } from 'typeorm';
import { describeGrant, type Scope, type TokenView, tokenView } from '#api';
import { Clock } from '../../platform/clock.js';
import type { Caller } from '../../platform/http/caller.js';
import { Problem } from '../../platform/http/problem.js';
import { AccessLog } from '../log/access-log.js';
import { revokeOrphanedLinks } from './orphaned-links.js';
import { Token } from './token.entity.js';
import { Tokens } from './tokens.js';

const viewOf = (token: Token): TokenView => tokenView.parse(JSON.parse(JSON.stringify(token)));

/** Every token but sessions, or else the inspectors' links to one vessel. */
const among = (linksTo?: string) =>
  linksTo === undefined
    ? { kind: In(['machine', 'setting', 'inspector-link']) }
    : { kind: 'inspector-link' as const, vessels: ArrayContains([linksTo]) };

/** Tokens that people hand out and take back, each time on the record. */
@Injectable()
export class Grants {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly log: AccessLog,
  ) {}

  async list(linksTo?: string): Promise<TokenView[]> {
    return (await this.db.manager.find(Token, { where: among(linksTo), order: { createdAt: 'DESC' } })).map(
      viewOf,
    );
  }

  async grant(
    grant: Pick<Token, 'kind' | 'name' | 'role' | 'vessels' | 'expiresAt'> & { scope?: Scope },
    by: Caller,
  ) {
    const maker = grant.kind === 'inspector-link' && (await this.db.manager.findOneBy(Token, { id: by.id }));
    const outlivesMaker = maker && maker.expiresAt && Number(maker.expiresAt) < Number(grant.expiresAt);
    const expiresAt = outlivesMaker ? maker.expiresAt : grant.expiresAt;
    const { token, secret } = await this.tokens.issue({ ...grant, expiresAt, createdBy: by.name });
    await this.log.note(
      'granted',
      by.name,
      `${token.kind} ${token.name} (${token.id}): ${describeGrant(token)}${token.scope ? `, showing ${JSON.stringify(token.scope)}` : ''}`,
    );
    return { ...viewOf(token), token: secret };
  }

  async revoke(id: string, by: Caller, linksTo?: string): Promise<void> {
    const token = await this.db.manager.findOneBy(Token, { id, ...among(linksTo) });
    if (!token) throw Problem.notFound(`token ${id}`, `令牌 ${id}`);
    if (token.revokedAt) return;
    const now = this.clock.date();
    await this.db.transaction(async (tx) => {
      await tx.update(Token, { id }, { revokedAt: now });
      await revokeOrphanedLinks(tx, now, by.name);
    });
    await this.log.note('revoked', by.name, `${token.kind} ${token.name} (${id})`);
  }
}
