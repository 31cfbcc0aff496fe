import { Module } from '@nestjs/common';
import { ProjectionModule } from '../../projection/projection.module.js';
import { CheckReadinessHandler } from './check-readiness.js';
import { ReadinessController } from './readiness.controller.js';

@Module({
  imports: [ProjectionModule],
  controllers: [ReadinessController],
  providers: [CheckReadinessHandler],
})
export class ReadinessModule {}
