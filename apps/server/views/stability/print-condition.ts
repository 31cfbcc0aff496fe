import { AccessLog } from '../../access/index.js';
import { file } from '../../platform/http/files.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { GetCondition } from './get-condition.js';

@Handles('printCondition')
export class PrintCondition {
  constructor(
    private readonly condition: GetCondition,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ vessel, query, caller, language }: Asked<'printCondition'>) {
    const view = await this.condition.execute({ vessel, query });
    const { writeConditionReport } = await import('./report/write-report.js');
    const pdf = await writeConditionReport(view, language);
    await this.accessLog.note('exported', caller.name, `condition report of ${vessel}`);
    return file(pdf, 'application/pdf', `inline; filename="condition-${vessel}.pdf"`);
  }
}
