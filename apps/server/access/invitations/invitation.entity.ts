import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { InvitationView } from '#api';

@Entity('invitations')
export class Invitation {
  @PrimaryColumn('uuid') id!: string;
  @Column('bytea') hash!: Buffer;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) email!: string | null;
  @Column('text') role!: InvitationView['role'];
  @Column('text', { array: true, nullable: true }) vessels!: string[] | null;
  @Column('uuid', { name: 'inviter_id' }) inviterId!: string;
  @Column('text', { name: 'created_by' }) createdBy!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'expires_at' }) expiresAt!: Date;
  @Column('timestamptz', { name: 'withdrawn_at', nullable: true }) withdrawnAt!: Date | null;
  /** The account that it made. */
  @Column('uuid', { name: 'user_id', nullable: true }) userId!: string | null;
}
