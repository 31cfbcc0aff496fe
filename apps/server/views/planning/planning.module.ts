import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProjectionModule } from '../../projection/projection.module.js';
import { Schedules } from './schedules.js';
import { FleetStanding } from './reports/fleet-standing.js';
import { PrintReport } from './reports/print-report.js';
import { WorkBook } from './work/work-book.js';
import { Work } from './work/work.entity.js';
import { workHandlers } from './work/work.routes.js';

/** Planned work and the reports for people, which notifications tell of too. */
@Module({
  imports: [ProjectionModule, TypeOrmModule.forFeature([Work])],
  providers: [Schedules, WorkBook, ...workHandlers, FleetStanding, PrintReport],
  exports: [Schedules, WorkBook, FleetStanding],
})
export class PlanningModule {}
