import { Column, Entity, PrimaryColumn } from 'typeorm';
import { severities, type Weekday } from '#api';
import { Caller } from '../../access/index.js';

export type Channel = 'email' | 'webhook';

/** Who wants to be told what, and how. It never tells more than its owner may see today. */
@Entity('subscriptions')
export class Subscription {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { name: 'owner_id' }) ownerId!: string;
  @Column('text', { name: 'created_by' }) createdBy!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'ended_at', nullable: true }) endedAt!: Date | null;
  @Column('text') channel!: Channel;
  /** An email address or a URL. */
  @Column('text') address!: string;
  /** A webhook's signing secret. It cannot be hashed, since we sign with it. */
  @Column('text', { nullable: true }) secret!: string | null;
  /** The secret before it, which signs too until the receiver has had time to change over. */
  @Column('text', { name: 'old_secret', nullable: true }) oldSecret!: string | null;
  @Column('timestamptz', { name: 'old_secret_until', nullable: true }) oldSecretUntil!: Date | null;
  /** Its receiver answered 410. Nothing more is made for it until somebody tests it or retries a message. */
  @Column('timestamptz', { name: 'gone_at', nullable: true }) goneAt!: Date | null;
  /** Its receiver asked to be left alone until then. */
  @Column('timestamptz', { name: 'resume_at', nullable: true }) resumeAt!: Date | null;
  @Column('timestamptz', { name: 'failure_told_at', nullable: true }) failureToldAt!: Date | null;
  @Column('text', { array: true, nullable: true }) vessels!: string[] | null;
  @Column('text', { array: true, nullable: true }) topics!: string[] | null;
  @Column('text') severity!: (typeof severities)[number];
  @Column('text') cadence!: 'immediate' | 'daily';
  @Column('integer', { name: 'daily_at_hour' }) dailyAtHourUtc!: number;
  @Column('timestamptz', { name: 'next_daily_at' }) nextDailyAt!: Date;
  @Column('integer', { name: 'reminder_days', array: true }) reminderDays!: number[];
  @Column('float8', { name: 'escalate_after_hours', nullable: true }) escalateAfterHours!: number | null;
  @Column('text') language!: 'en' | 'zh';
  @Column('text', { name: 'weekly_report_on', nullable: true }) weeklyReportOn!: Weekday | null;
}

/** Its owner, with only the vessels that it chose. */
export const readerOf = ({ vessels }: Subscription, owner: Caller): Caller =>
  new Caller(
    owner.name,
    owner.role,
    vessels?.filter((vessel) => owner.sees(vessel)) ?? owner.vessels,
    owner.id,
  );

/** Whoever tests it or retries its message believes that the receiver is back. */
export const REVIVED = { goneAt: null, resumeAt: null };

/** Its address as others may see it: a webhook's path may be a secret of its receiver's. */
export const targetOf = ({ channel, address }: Subscription): string =>
  channel === 'webhook' ? new URL(address).origin : address;
