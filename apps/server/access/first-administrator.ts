import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { Clock } from '../platform/clock.js';
import { Settings } from '../platform/settings.js';
import { revokeOrphanedLinks } from './tokens/orphaned-links.js';
import { Token } from './tokens/token.entity.js';
import { hashOfSecret, Tokens } from './tokens/tokens.js';

const administrator = { name: 'admin', role: 'administrator', vessels: null, createdBy: 'plimsoll' } as const;

/** Sees to it that a new installation has somebody who can get in. */
@Injectable()
export class FirstAdministrator {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly settings: Settings,
  ) {}

  /** Changing `PLIMSOLL_ADMIN_TOKEN` retires its old value, and the sessions and links made with it. */
  async honourSetting(): Promise<void> {
    const secret = this.settings.env.PLIMSOLL_ADMIN_TOKEN;
    if (!secret) return;
    await this.alone(async (tx) => {
      const hash = hashOfSecret(secret);
      // The settings are of today, whatever the age of the backup.
      await tx.query(`DELETE FROM suspensions WHERE id IN (SELECT id FROM tokens WHERE kind = 'setting')`);
      if (await tx.existsBy(Token, { hash })) return;
      const standing = await tx.findOneBy(Token, { kind: 'setting' });
      if (!standing) return void (await this.tokens.issue({ ...administrator, kind: 'setting' }, secret, tx));
      // The row stays, so that the feeds and subscriptions that it owns do too.
      await tx.delete(Token, { parentId: standing.id });
      // Revoked for a moment, so that the links made with the old value go with it.
      await tx.update(Token, { id: standing.id }, { revokedAt: this.clock.date() });
      await revokeOrphanedLinks(tx, this.clock.date(), 'plimsoll');
      await tx.update(Token, { id: standing.id }, { hash, revokedAt: null });
    });
  }

  async howToSignIn(): Promise<string[]> {
    if (this.settings.env.PLIMSOLL_ADMIN_TOKEN) return ['Sign in with the token in PLIMSOLL_ADMIN_TOKEN.'];
    // The demo guards nothing, and whoever starts it again has surely lost the last token.
    const made = await this.alone(async (tx) =>
      !this.settings.demo && (await tx.exists(Token))
        ? undefined
        : this.tokens.issue({ ...administrator, kind: 'machine' }, undefined, tx),
    );
    if (made && this.settings.demo)
      return [
        `Sign in with this token: ${made.secret}`,
        `Or just open ${this.settings.publicUrl}/#token=${made.secret}`,
      ];
    return made
      ? [`Sign in with this administrator's token, which is shown only now: ${made.secret}`]
      : ['Sign in with your password or token. Locked out? Run: plimsoll reset-password admin'];
  }

  private alone<Result>(work: (tx: EntityManager) => Promise<Result>): Promise<Result> {
    return this.db.transaction(async (tx) => {
      await tx.query(`SELECT pg_advisory_xact_lock(hashtext('plimsoll first administrator'))`);
      return work(tx);
    });
  }
}
