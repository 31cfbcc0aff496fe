import { type DynamicModule, Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Clock } from './clock.js';
import { SHORT_STATEMENTS } from './database/connections.js';
import { Database } from './database/database.js';
import { Jobs } from './jobs/jobs.js';
import { Mailer } from './mail/mailer.js';
import { Settings } from './settings.js';

export interface Core {
  readonly settings: Settings;
  readonly database: Database;
  readonly clock: Clock;
}

/** What every capability may inject: settings, clock, database, buses, jobs and mail. */
@Module({})
export class CoreModule {
  static with({ settings, database, clock }: Core): DynamicModule {
    return {
      module: CoreModule,
      global: true,
      imports: [
        CqrsModule.forRoot(),
        TypeOrmModule.forRoot({
          type: 'postgres',
          extra: database.connections.poolConfig(database.poolSizes.work, SHORT_STATEMENTS),
          autoLoadEntities: true,
          // The database answered a moment ago. If it no longer does, say so at once.
          toRetry: () => false,
          // An idle connection that drops is replaced on next use.
          poolErrorHandler: () => undefined,
          // A filter that is undefined by mistake must not match every row.
          invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
        }),
      ],
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Database, useValue: database },
        { provide: Clock, useValue: clock },
        Jobs,
        Mailer,
      ],
      exports: [Settings, Database, Clock, Jobs, Mailer],
    };
  }
}
