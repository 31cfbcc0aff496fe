import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access/access.module.js';
import { AirModule } from './air/air.module.js';
import { AlertsModule } from './alerts/alerts.module.js';
import { AuditModule } from './audit/audit.module.js';
import { ComplianceModule } from './compliance/compliance.module.js';
import { ConsoleModule } from './console/console.module.js';
import { type Core, CoreModule } from './core.module.js';
import { ExportsModule } from './exports/exports.module.js';
import { ImportsModule } from './imports/imports.module.js';
import { LogbookModule } from './logbook/logbook.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { OperationsModule } from './operations/operations.module.js';
import { ReadinessModule } from './readiness/readiness.module.js';
import { PlanningModule } from './planning/planning.module.js';
import { RecordingModule } from './recording/recording.module.js';
import { RecordsModule } from './records/records.module.js';
import { StabilityModule } from './stability/stability.module.js';
import { SubdivisionModule } from './subdivision/subdivision.module.js';

@Module({
  imports: [
    AccessModule,
    RecordingModule,
    ComplianceModule,
    AlertsModule,
    NotificationsModule,
    OperationsModule,
    ConsoleModule,
    PlanningModule,
    ReadinessModule,
    LogbookModule,
    AirModule,
    StabilityModule,
    SubdivisionModule,
    AuditModule,
    RecordsModule,
    ImportsModule,
    ExportsModule,
  ],
})
export class AppModule {
  static with(core: Core): DynamicModule {
    return { module: AppModule, imports: [CoreModule.with(core)] };
  }
}
