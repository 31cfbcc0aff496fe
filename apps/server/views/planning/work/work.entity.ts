import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { WorkComment, WorkStep } from '#api';
import type { Matter } from '#compliance';

/** A booking. Whether it has been done is not kept here: only her log can say that. */
@Entity('planned_work')
export class Work {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') vessel!: string;
  @Column('text', { nullable: true }) title!: string | null;
  @Column('text', { name: 'starts_on' }) startsOn!: string;
  @Column('text', { name: 'ends_on' }) endsOn!: string;
  @Column('text', { nullable: true }) port!: string | null;
  @Column('text') responsible!: string;
  @Column('text') state!: 'booked' | 'closed' | 'cancelled';
  /** As they stood when they were booked. */
  @Column('json') covers!: Matter[];
  @Column('json') checklist!: WorkStep[];
  @Column('json') comments!: WorkComment[];
  @Column('text', { name: 'created_by' }) createdBy!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
}
