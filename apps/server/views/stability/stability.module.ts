import { Module } from '@nestjs/common';
import { ProjectionModule } from '../../projection/projection.module.js';
import { GetConditionHandler } from './get-condition.js';
import { StabilityController } from './stability.controller.js';

@Module({ imports: [ProjectionModule], controllers: [StabilityController], providers: [GetConditionHandler] })
export class StabilityModule {}
