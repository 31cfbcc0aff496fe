import { applyDecorators, Controller, Get, HttpCode, Param, Post, Query, Req, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import {
  ApiBody,
  ApiConsumes,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiResponse,
  ApiTags,
} from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type ImportOptions, importOptions, templateFile, templates } from '#formats';
import { Allow, Caller, Who } from '../access/index.js';
import { download, fileFormat, MEDIA_TYPES } from '../platform/exports/download.js';
import { Problem } from '../platform/http/problem.js';
import { API, pageSchema } from '../platform/http/schemas.js';
import { ImportFiles } from './import-files.js';
import { ReadUpload } from './read-upload.js';
import { sourcesIn } from '../platform/http/uploads.js';
import { importSummary, templateView } from './views.js';

const importQuery = importOptions.extend({
  skipBad: z.stringbool().default(false).describe('Import the good rows, and list the bad'),
});
type ImportQuery = z.infer<typeof importQuery>;

const templateQuery = z.object({
  format: fileFormat.default('csv'),
  language: z.enum(['en', 'zh']).default('en'),
});
type TemplateQuery = z.infer<typeof templateQuery>;

const TakesFiles = () =>
  applyDecorators(
    ApiConsumes('application/octet-stream', 'multipart/form-data'),
    ApiBody({
      description: 'CSV, XLSX, NMEA or JSON Lines; or a form with several files',
      schema: { type: 'string', format: 'binary' },
    }),
  );

@ApiTags('Imports')
@Controller(API)
export class ImportsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Post('imports/preview')
  @HttpCode(200)
  @Allow('record')
  @TakesFiles()
  @ApiOperation({ summary: 'What a file would add, and what is wrong with it. Stores nothing' })
  @ApiOkResponse({ standardSchema: importSummary })
  async preview(
    @Req() request: FastifyRequest,
    @Query({ schema: importOptions }) options: ImportOptions,
    @Who() caller: Caller,
  ) {
    return (await this.queries.execute(new ReadUpload(await sourcesIn(request), options, caller))).summary;
  }

  @Post('imports')
  @Allow('record')
  @TakesFiles()
  @ApiOperation({ summary: 'Record the events in a file' })
  @ApiResponse({ status: 201, standardSchema: importSummary })
  @ApiResponse({ status: 200, description: 'All were logged already', standardSchema: importSummary })
  @ApiResponse({ status: 400, description: 'Nothing was stored: `errors` names each sheet, row and column' })
  async import(
    @Req() request: FastifyRequest,
    @Query({ schema: importQuery }) { skipBad, ...options }: ImportQuery,
    @Who() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const upload = new ReadUpload(await sourcesIn(request), options, caller);
    const summary = await this.commands.execute(new ImportFiles(upload, skipBad));
    void reply.status(summary.added ? 201 : 200);
    return summary;
  }

  @Get('import-templates')
  @Allow('read')
  @ApiOperation({ summary: 'The registers that have a template' })
  @ApiOkResponse({ standardSchema: pageSchema(templateView) })
  templates() {
    return {
      items: templates.map(({ template, title, everyday }) => ({ template, title, everyday })),
      next: null,
    };
  }

  @Get('import-templates/:template')
  @Allow('read')
  @ApiOperation({ summary: 'An empty register to fill in' })
  @ApiProduces(...Object.values(MEDIA_TYPES))
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async template(
    @Param('template') name: string,
    @Query({ schema: templateQuery }) { format, language }: TemplateQuery,
  ) {
    const template = templates.find((each) => each.template === name);
    if (!template) throw Problem.notFound('such template');
    return download(await templateFile(template, format, language), name, format);
  }
}
