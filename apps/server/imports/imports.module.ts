import { Module } from '@nestjs/common';
import { ComplianceModule } from '../compliance/compliance.module.js';
import { ImportFilesHandler } from './import-files.js';
import { ImportsController } from './imports.controller.js';
import { ReadUploadHandler } from './read-upload.js';

@Module({
  imports: [ComplianceModule],
  controllers: [ImportsController],
  providers: [ReadUploadHandler, ImportFilesHandler],
})
export class ImportsModule {}
