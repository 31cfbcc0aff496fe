import { Module } from '@nestjs/common';
import { CalculationsModule } from '../../projection/calculations/calculations.module.js';
import { ProjectionModule } from '../../projection/projection.module.js';
import { FloodRoomsHandler } from './flood-rooms.js';
import { GetSubdivisionHandler } from './get-subdivision.js';
import { GetTodayHandler } from './get-today.js';
import { ListDamageCasesHandler } from './list-damage-cases.js';
import { PrintSubdivisionHandler } from './report/print-subdivision.js';
import { SubdivisionDesk } from './subdivision-desk.js';
import { SubdivisionController } from './subdivision.controller.js';

@Module({
  imports: [CalculationsModule, ProjectionModule],
  controllers: [SubdivisionController],
  providers: [
    SubdivisionDesk,
    GetSubdivisionHandler,
    ListDamageCasesHandler,
    GetTodayHandler,
    FloodRoomsHandler,
    PrintSubdivisionHandler,
  ],
})
export class SubdivisionModule {}
