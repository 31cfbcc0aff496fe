import { Module } from '@nestjs/common';
import { ProjectionModule } from '../projection/projection.module.js';
import { ImportFilesHandler } from './import-files.js';
import { GetTemplate, ListTemplates, PreviewImport, RunImport } from './imports.routes.js';
import { ReadUploadHandler } from './read-upload.js';

@Module({
  imports: [ProjectionModule],
  providers: [PreviewImport, RunImport, ListTemplates, GetTemplate, ReadUploadHandler, ImportFilesHandler],
})
export class ImportsModule {}
