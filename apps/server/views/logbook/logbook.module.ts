import { Module } from '@nestjs/common';
import { ProjectionModule } from '../../projection/projection.module.js';
import { GetLogbookHandler } from './get-logbook.js';
import { LogbookController } from './logbook.controller.js';

@Module({ imports: [ProjectionModule], controllers: [LogbookController], providers: [GetLogbookHandler] })
export class LogbookModule {}
