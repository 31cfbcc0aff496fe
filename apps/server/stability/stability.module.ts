import { Module } from '@nestjs/common';
import { ComplianceModule } from '../compliance/compliance.module.js';
import { GetConditionHandler } from './get-condition.js';
import { StabilityController } from './stability.controller.js';

@Module({ imports: [ComplianceModule], controllers: [StabilityController], providers: [GetConditionHandler] })
export class StabilityModule {}
