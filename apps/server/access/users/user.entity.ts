import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Role } from '#api';

/** Users are disabled, never deleted, so that a name in the log always means one person. */
@Entity('users')
export class User {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') username!: string;
  @Column('text') name!: string;
  /** Where a link for a new password goes. */
  @Column('text', { nullable: true }) email!: string | null;
  @Column('text') role!: Role;
  @Column('text', { array: true, nullable: true }) vessels!: string[] | null;
  @Column('text', { name: 'password_hash' }) passwordHash!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'disabled_at', nullable: true }) disabledAt!: Date | null;
  /** When they were last made an officer, from a higher rank. What they recorded until then stays a senior's. */
  @Column('timestamptz', { name: 'senior_until', nullable: true }) seniorUntil?: Date | null;
}
