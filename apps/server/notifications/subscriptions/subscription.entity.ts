import { Column, Entity, PrimaryColumn } from 'typeorm';
import { severities } from '#api';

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
  @Column('text', { array: true, nullable: true }) vessels!: string[] | null;
  @Column('text', { array: true, nullable: true }) topics!: string[] | null;
  @Column('text') severity!: (typeof severities)[number];
  @Column('text') cadence!: 'immediate' | 'daily';
  @Column('integer', { name: 'daily_at_hour' }) dailyAtHourUtc!: number;
  @Column('timestamptz', { name: 'next_daily_at' }) nextDailyAt!: Date;
  @Column('integer', { name: 'reminder_days', array: true }) reminderDays!: number[];
  @Column('float8', { name: 'escalate_after_hours', nullable: true }) escalateAfterHours!: number | null;
  @Column('text') language!: 'en' | 'zh';
}
