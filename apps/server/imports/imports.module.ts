import { Module } from '@nestjs/common';
import { ProjectionModule } from '../projection/projection.module.js';
import { ImportFilesHandler } from './import-files.js';
import { ImportsController } from './imports.controller.js';
import { ReadUploadHandler } from './read-upload.js';

@Module({
  imports: [ProjectionModule],
  controllers: [ImportsController],
  providers: [ReadUploadHandler, ImportFilesHandler],
})
export class ImportsModule {}
