import { randomUUID } from 'node:crypto';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { type Digest, DeliveryFailure, messageStates } from '#api';

export interface Attempt {
  readonly at: string;
  readonly error: string | null;
}

/** One email or one webhook call. Its id stays the same through every attempt. */
@Entity('messages')
export class Message {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false, update: false }) number!: string;
  @Column('uuid', { name: 'subscription_id' }) subscriptionId!: string;
  @Column('text') type!: 'notices' | 'digest' | 'test' | 'failure' | 'report';
  @Column('text', { nullable: true }) vessel!: string | null;
  @Column('json', { nullable: true }) digest!: Digest | null;
  @Column('json', { nullable: true }) failure!: DeliveryFailure | null;
  @Column('text') state!: (typeof messageStates)[number];
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  /** Since it was made, or last retried by hand. */
  @Column('integer') failures!: number;
  @Column('timestamptz', { name: 'next_attempt_at' }) nextAttemptAt!: Date;
  @Column('jsonb') attempts!: Attempt[];
}

export function newMessage(subscriptionId: string, type: Message['type'], now: Date) {
  const unsent = { state: 'pending' as const, failures: 0, nextAttemptAt: now, attempts: [] };
  return { id: randomUUID(), subscriptionId, type, createdAt: now, ...unsent };
}
