import { CommandBus } from '@nestjs/cqrs';
import {
  batchesOf,
  bookletTemplate,
  bookletTemplateFile,
  describeAt,
  templateFile,
  templates,
} from '#formats';
import { RecordEvents } from '../log/record-events.js';
import { download } from '../platform/http/files.js';
import { onePage } from '../platform/http/pages.js';
import { Problem } from '../platform/http/problem.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { sourcesIn } from '../platform/http/uploads.js';
import { Registers } from './registers.js';
import { Uploads } from './uploads.js';

@Handles('previewImport')
export class PreviewImport {
  constructor(private readonly uploads: Uploads) {}

  async execute({ request, query, caller }: Asked<'previewImport'>) {
    return (await this.uploads.read(await sourcesIn(request), query, caller)).summary;
  }
}

@Handles('runImport')
export class RunImport {
  constructor(
    private readonly commands: CommandBus,
    private readonly uploads: Uploads,
    private readonly registers: Registers,
  ) {}

  async execute({ request, query: { skipBad, ...options }, caller, reply }: Asked<'runImport'>) {
    const { events, summary, known } = await this.uploads.read(await sourcesIn(request), options, caller);
    const [first] = summary.faults;
    if (first && !(skipBad && summary.skippable)) {
      const more = summary.faultCount > 1 ? ` (and ${summary.faultCount - 1} more: see the list)` : '';
      const { file, sheet, row, column, message, messageZh = message } = first;
      const place = [file, sheet, row && `第 ${row} 行`, column && `${column} 列`].filter(Boolean).join('，');
      const others = more && `（另有 ${summary.faultCount - 1} 处，见列表）`;
      const en = `Nothing was imported. ${describeAt(first, message)}${more}`;
      throw new Problem(
        400,
        { en, zh: `未导入任何内容。${place && `${place}：`}${messageZh}${others}` },
        {
          errors: summary.faults,
        },
      );
    }
    let added = 0;
    for await (const batch of batchesOf(events)) {
      const receipts = await this.commands.execute(new RecordEvents(batch, caller));
      added += receipts.filter(({ repeated }) => !repeated).length;
    }
    await this.registers.remember(known, caller);
    if (added === 0) void reply.status(200);
    return { ...summary, added };
  }
}

@Handles('listTemplates')
export class ListTemplates {
  execute() {
    return onePage(
      [...templates, bookletTemplate].map(({ template, title, everyday }) => ({ template, title, everyday })),
    );
  }
}

@Handles('getTemplate')
export class GetTemplate {
  async execute({ template: name, query: { format, language } }: Asked<'getTemplate'>) {
    if (name === bookletTemplate.template)
      return download(await bookletTemplateFile(format, language), name, format);
    const template = templates.find((each) => each.template === name);
    if (!template) throw Problem.notFound('such template', '此模板');
    return download(await templateFile(template, format, language), name, format);
  }
}
