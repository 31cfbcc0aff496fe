import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access/access.module.js';
import { AlertsModule } from './alerts/alerts.module.js';
import { AuditModule } from './audit/audit.module.js';
import { ChangesModule } from './changes/changes.module.js';
import { ImportsModule } from './imports/imports.module.js';
import { LogModule } from './log/log.module.js';
import { MonitoringModule } from './monitoring/monitoring.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { ConsoleModule } from './platform/console.module.js';
import { type Core, CoreModule } from './platform/core.module.js';
import { controllers } from './platform/http/routes.js';
import { ProjectionModule } from './projection/projection.module.js';
import { ViewsModule } from './views/views.module.js';

/** In the order in which an event meets them. */
@Module({
  imports: [
    AccessModule,
    LogModule,
    ProjectionModule,
    ImportsModule,
    ViewsModule,
    AlertsModule,
    AuditModule,
    NotificationsModule,
    ChangesModule,
    MonitoringModule,
    ConsoleModule,
  ],
})
export class AppModule {
  static with(core: Core): DynamicModule {
    return { module: AppModule, imports: [CoreModule.with(core)], controllers: controllers() };
  }
}
