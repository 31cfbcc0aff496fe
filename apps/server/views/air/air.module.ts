import { Module } from '@nestjs/common';
import { ProjectionModule } from '../../projection/projection.module.js';
import { AirController } from './air.controller.js';
import { AreasController } from './areas.controller.js';
import { ImportAreasHandler } from './import-areas.js';
import { ReadShipHandler } from './read-ship.js';
import { GetChangeoverLogHandler, GetOdsRecordBookHandler } from './record-books.js';

@Module({
  imports: [ProjectionModule],
  controllers: [AirController, AreasController],
  providers: [ReadShipHandler, ImportAreasHandler, GetChangeoverLogHandler, GetOdsRecordBookHandler],
})
export class AirModule {}
