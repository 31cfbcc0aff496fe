import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Words } from '#events';
import type { Edition } from './edition.js';

/** A secret address that calendar programs read with no sign-in. Only the secret's hash is kept. */
@Entity('calendar_feeds')
export class CalendarFeed {
  @PrimaryColumn('uuid') id!: string;
  @Column('bytea') hash!: Buffer;
  @Column('text') name!: string;
  @Column('text', { array: true, nullable: true }) vessels!: string[] | null;
  @Column('text') language!: keyof Words;
  @Column('uuid', { name: 'owner_id' }) ownerId!: string;
  @Column('text', { name: 'created_by' }) createdBy!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'last_read_at', nullable: true }) lastReadAt!: Date | null;
  @Column('json', { nullable: true }) edition?: Edition | null;
}
