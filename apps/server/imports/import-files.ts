import { Command, CommandBus, CommandHandler, type ICommandHandler, QueryBus } from '@nestjs/cqrs';
import type { ImportSummary } from '#api';
import { batchesOf, describeAt } from '#formats';
import { RecordEvents } from '../log/record-events.js';
import { Problem } from '../platform/http/problem.js';
import type { ReadUpload } from './read-upload.js';

export class ImportFiles extends Command<ImportSummary> {
  constructor(
    readonly upload: ReadUpload,
    readonly skipBad: boolean,
  ) {
    super();
  }
}

@CommandHandler(ImportFiles)
export class ImportFilesHandler implements ICommandHandler<ImportFiles> {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  async execute({ upload, skipBad }: ImportFiles): Promise<ImportSummary> {
    const { events, summary } = await this.queries.execute(upload);
    const [first] = summary.faults;
    if (first && !(skipBad && summary.skippable)) {
      const more = summary.faultCount > 1 ? ` (and ${summary.faultCount - 1} more: see the list)` : '';
      throw new Problem(400, `Nothing was imported. ${describeAt(first, first.message)}${more}`, {
        errors: summary.faults,
      });
    }
    let added = 0;
    for await (const batch of batchesOf(events)) {
      const receipts = await this.commands.execute(new RecordEvents(batch, upload.caller));
      added += receipts.filter(({ repeated }) => !repeated).length;
    }
    return { ...summary, added };
  }
}
