import { Module } from '@nestjs/common';
import { ComplianceModule } from '../compliance/compliance.module.js';
import { GetLogbookHandler } from './get-logbook.js';
import { LogbookController } from './logbook.controller.js';

@Module({ imports: [ComplianceModule], controllers: [LogbookController], providers: [GetLogbookHandler] })
export class LogbookModule {}
