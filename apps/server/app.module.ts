import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access/access.module.js';
import { AirModule } from './views/air/air.module.js';
import { AlertsModule } from './alerts/alerts.module.js';
import { AuditModule } from './audit/audit.module.js';
import { ProjectionModule } from './projection/projection.module.js';
import { ConsoleModule } from './platform/console.module.js';
import { type Core, CoreModule } from './platform/core.module.js';
import { ExportsModule } from './platform/exports/exports.module.js';
import { ImportsModule } from './imports/imports.module.js';
import { LogbookModule } from './views/logbook/logbook.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { MonitoringModule } from './monitoring/monitoring.module.js';
import { ReadinessModule } from './views/readiness/readiness.module.js';
import { PlanningModule } from './views/planning/planning.module.js';
import { LogModule } from './log/log.module.js';
import { VerificationModule } from './log/verification/verification.module.js';
import { ReportModule } from './views/report/report.module.js';
import { StabilityModule } from './views/stability/stability.module.js';
import { SubdivisionModule } from './views/subdivision/subdivision.module.js';

@Module({
  imports: [
    AccessModule,
    LogModule,
    ProjectionModule,
    ReportModule,
    AlertsModule,
    NotificationsModule,
    MonitoringModule,
    ConsoleModule,
    PlanningModule,
    ReadinessModule,
    LogbookModule,
    AirModule,
    StabilityModule,
    SubdivisionModule,
    AuditModule,
    VerificationModule,
    ImportsModule,
    ExportsModule,
  ],
})
export class AppModule {
  static with(core: Core): DynamicModule {
    return { module: AppModule, imports: [CoreModule.with(core)] };
  }
}
