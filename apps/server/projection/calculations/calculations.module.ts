import { Module } from '@nestjs/common';
import { CalculationWork } from './calculation-work.js';
import { Calculations } from './calculations.js';

@Module({ providers: [CalculationWork, Calculations], exports: [Calculations] })
export class CalculationsModule {}
