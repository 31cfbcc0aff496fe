import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Role, Scope } from '#api';

/** `setting` is the one in `PLIMSOLL_ADMIN_TOKEN`. */
export type TokenKind = 'machine' | 'setting' | 'inspector-link' | 'session';

/** Any secret that lets somebody in. Only its hash is kept. */
@Entity('tokens')
export class Token {
  @PrimaryColumn('uuid') id!: string;
  @Column('bytea') hash!: Buffer;
  @Column('text') kind!: TokenKind;
  @Column('text') name!: string;
  @Column('text') role!: Role;
  @Column('text', { array: true, nullable: true }) vessels!: string[] | null;
  /** Only a link has one. */
  @Column('jsonb', { nullable: true }) scope!: Scope | null;
  /** A session takes its rights, at each request, from its user or from the token that opened it. */
  @Column('uuid', { name: 'user_id', nullable: true }) userId!: string | null;
  @Column('uuid', { name: 'parent_id', nullable: true }) parentId!: string | null;
  @Column('text', { name: 'created_by' }) createdBy!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'expires_at', nullable: true }) expiresAt!: Date | null;
  @Column('timestamptz', { name: 'revoked_at', nullable: true }) revokedAt!: Date | null;
}
