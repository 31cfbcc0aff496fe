import { Module } from '@nestjs/common';
import { ProjectionModule } from '../projection/projection.module.js';
import { GetTemplate, ListTemplates, PreviewImport, RunImport } from './imports.routes.js';
import { Registers } from './registers.js';
import { CompareRegisters, RememberRegisters } from './registers.routes.js';
import { SearchPorts } from './search-ports.js';
import { Uploads } from './uploads.js';

@Module({
  imports: [ProjectionModule],
  providers: [
    ...[PreviewImport, RunImport, ListTemplates, GetTemplate, Uploads],
    ...[CompareRegisters, RememberRegisters, Registers, SearchPorts],
  ],
})
export class ImportsModule {}
