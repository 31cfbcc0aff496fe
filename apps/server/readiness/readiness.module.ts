import { Module } from '@nestjs/common';
import { ComplianceModule } from '../compliance/compliance.module.js';
import { CheckReadinessHandler } from './check-readiness.js';
import { ReadinessController } from './readiness.controller.js';

@Module({
  imports: [ComplianceModule],
  controllers: [ReadinessController],
  providers: [CheckReadinessHandler],
})
export class ReadinessModule {}
