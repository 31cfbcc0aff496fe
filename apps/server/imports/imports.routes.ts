import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { templateFile, templates } from '#formats';
import { download } from '../platform/http/files.js';
import { onePage } from '../platform/http/pages.js';
import { Problem } from '../platform/http/problem.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { sourcesIn } from '../platform/http/uploads.js';
import { ImportFiles } from './import-files.js';
import { ReadUpload } from './read-upload.js';

@Handles('previewImport')
export class PreviewImport {
  constructor(private readonly queries: QueryBus) {}

  async execute({ request, query, caller }: Asked<'previewImport'>) {
    return (await this.queries.execute(new ReadUpload(await sourcesIn(request), query, caller))).summary;
  }
}

@Handles('runImport')
export class RunImport {
  constructor(private readonly commands: CommandBus) {}

  async execute({ request, query: { skipBad, ...options }, caller, reply }: Asked<'runImport'>) {
    const upload = new ReadUpload(await sourcesIn(request), options, caller);
    const summary = await this.commands.execute(new ImportFiles(upload, skipBad));
    if (!summary.added) void reply.status(200);
    return summary;
  }
}

@Handles('listTemplates')
export class ListTemplates {
  execute() {
    return onePage(templates.map(({ template, title, everyday }) => ({ template, title, everyday })));
  }
}

@Handles('getTemplate')
export class GetTemplate {
  async execute({ template: name, query: { format, language } }: Asked<'getTemplate'>) {
    const template = templates.find((each) => each.template === name);
    if (!template) throw Problem.notFound('such template');
    return download(await templateFile(template, format, language), name, format);
  }
}
