import { Module } from '@nestjs/common';
import { ProjectionModule } from '../../projection/projection.module.js';
import { GetReportHandler } from './get-report.js';
import { ComplianceController } from './report.controller.js';
import { WhatIfHandler } from './what-if.js';

@Module({
  imports: [ProjectionModule],
  controllers: [ComplianceController],
  providers: [GetReportHandler, WhatIfHandler],
})
export class ReportModule {}
