import { Injectable } from '@nestjs/common';
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { AccessAction } from '#api';
import { Clock } from '../../platform/clock.js';

@Entity('access_log')
export class AccessRecord {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) number!: string;
  @Column('timestamptz') at!: Date;
  @Column('text') action!: AccessAction;
  @Column('text') actor!: string;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text') detail!: string;
}

/** Who signed in, who was given what, and what left the building. Never a secret. */
@Injectable()
export class AccessLog {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  async note(action: AccessAction, actor: string, detail: string, address?: string): Promise<void> {
    await this.db.manager.insert(AccessRecord, { at: this.clock.date(), action, actor, detail, address });
  }
}
