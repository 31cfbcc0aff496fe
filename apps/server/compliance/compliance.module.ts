import { Module } from '@nestjs/common';
import { CalculationsModule } from '../calculations/calculations.module.js';
import { ComplianceController } from './compliance.controller.js';
import { ListFleetHandler } from './fleet/list-fleet.js';
import { ProjectionWork } from './projection/projection-work.js';
import { Projector } from './projection/projector.js';
import { RebuildProjectionsHandler } from './projection/rebuild.js';
import { GetReportHandler } from './report/get-report.js';
import { WhatIfHandler } from './report/what-if.js';
import { Snapshots } from './snapshots.js';
import { StartingPoints } from './starting-points.js';
import { Timelines } from './timelines.js';
import { VesselHistory } from './vessel-history.js';

@Module({
  imports: [CalculationsModule],
  controllers: [ComplianceController],
  providers: [
    Snapshots,
    StartingPoints,
    Timelines,
    VesselHistory,
    Projector,
    ProjectionWork,
    RebuildProjectionsHandler,
    GetReportHandler,
    WhatIfHandler,
    ListFleetHandler,
  ],
  exports: [VesselHistory, Projector],
})
export class ComplianceModule {}
