import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProjectionModule } from '../projection/projection.module.js';
import { AcknowledgeAlert, AcknowledgeAlerts } from './acknowledge-alert.js';
import { AlertBook } from './alert-book.js';
import { Alert, AlertChange } from './alert.entity.js';
import { GetAlert } from './get-alert.js';
import { ListAlerts } from './list-alerts.js';

@Module({
  imports: [ProjectionModule, TypeOrmModule.forFeature([Alert, AlertChange])],
  providers: [AlertBook, AcknowledgeAlert, AcknowledgeAlerts, GetAlert, ListAlerts],
  exports: [AlertBook],
})
export class AlertsModule {}
