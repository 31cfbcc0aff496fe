import { AccessLog } from '../../access/index.js';
import { file } from '../../platform/http/files.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { Inspection } from './inspection.js';

@Handles('printInspectorsReport')
export class PrintInspectorsReport {
  constructor(
    private readonly inspection: Inspection,
    private readonly accessLog: AccessLog,
  ) {}

  async execute(asked: Asked<'printInspectorsReport'>) {
    const { vessel, caller, request } = asked;
    const { pdf } = await this.inspection.of(asked);
    await this.accessLog.note('exported', caller.name, `inspector's report of ${vessel}`, request.ip);
    return file(pdf, 'application/pdf', `inline; filename="report-${vessel}.pdf"`);
  }
}
