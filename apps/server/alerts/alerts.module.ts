import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProjectionModule } from '../projection/projection.module.js';
import { AcknowledgeAlertHandler } from './acknowledge-alert.js';
import { AlertBook } from './alert-book.js';
import { Alert, AlertChange } from './alert.entity.js';
import { AlertsController } from './alerts.controller.js';
import { GetAlertHandler } from './get-alert.js';
import { ListAlertsHandler } from './list-alerts.js';

@Module({
  imports: [ProjectionModule, TypeOrmModule.forFeature([Alert, AlertChange])],
  controllers: [AlertsController],
  providers: [AlertBook, AcknowledgeAlertHandler, GetAlertHandler, ListAlertsHandler],
  exports: [AlertBook],
})
export class AlertsModule {}
