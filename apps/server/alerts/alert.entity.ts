import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { AlertChangeKind, AlertState, AlertStatus } from '#api';
import type { BreachPeriod, Finding } from '#compliance';

/** Alerts stored before findings had `actions` have none. */
export type AlertFinding = Omit<Finding, 'rule' | 'subject' | 'status' | 'actions'> &
  Partial<Pick<Finding, 'actions'>>;

/** What people were told of one episode. `since` and `until` are the ship's times; the others are ours. */
@Entity('alerts')
export class Alert {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false, update: false }) number!: string;
  @Column('text') vessel!: string;
  /** Findings decide the alerts that came from them. `system` ones are raised and resolved by their source. */
  @Column('text') origin!: 'findings' | 'system';
  @Column('text') topic!: string;
  @Column('text') rule!: string;
  @Column('text', { nullable: true }) subject!: string | null;
  @Column('text') status!: AlertStatus;
  @Column('text') state!: AlertState;
  @Column('timestamptz') since!: Date;
  @Column('timestamptz', { nullable: true }) until!: Date | null;
  @Column('timestamptz', { name: 'breach_since', nullable: true }) breachSince!: Date | null;
  /** The periods that people were told of. System alerts have none, nor do those stored before these were kept. */
  @Column('json', { nullable: true }) breaches?: readonly Pick<BreachPeriod, 'since' | 'until'>[] | null;
  @Column('json') finding!: AlertFinding;
  @Column('timestamptz', { name: 'raised_at' }) raisedAt!: Date;
  @Column('timestamptz', { name: 'changed_at' }) changedAt!: Date;
  @Column('timestamptz', { name: 'acknowledged_at', nullable: true }) acknowledgedAt!: Date | null;
  @Column('text', { name: 'acknowledged_by', nullable: true }) acknowledgedBy!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
}

/** One step of an alert's life. The table is append-only. */
@Entity('alert_changes')
export class AlertChange {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) number!: string;
  @Column('text') vessel!: string;
  @Column('uuid', { name: 'alert_id' }) alertId!: string;
  @Column('text') change!: AlertChangeKind;
  @Column('text') status!: AlertStatus;
  @Column('timestamptz') at!: Date;
  @Column('text', { nullable: true }) actor!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
}
