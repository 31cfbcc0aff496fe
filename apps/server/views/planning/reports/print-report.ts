import { MEDIA_TYPES } from '#api';
import { AccessLog } from '../../../access/index.js';
import { Clock } from '../../../platform/clock.js';
import { file } from '../../../platform/http/files.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { fallingDue } from './falling-due.js';
import { FleetStanding } from './fleet-standing.js';
import { fleetStatus } from './fleet-status.js';
import { pdfOf, workbookOf } from './paper.js';

@Handles('printFleetStatus', 'printFallingDue')
export class PrintReport {
  constructor(
    private readonly clock: Clock,
    private readonly standing: FleetStanding,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ caller, query, language }: Asked<'printFleetStatus' | 'printFallingDue'>) {
    const { format, vessel, days } = { days: undefined, ...query };
    const now = this.clock.now();
    const fleet = await this.standing.of(caller, now, vessel);
    const paper = days ? fallingDue(fleet, now, days) : fleetStatus(fleet, now);
    const name = `${paper.fileName}${vessel ? `-${vessel}` : ''}.${format}`;
    await this.accessLog.note('exported', caller.name, name);
    return format === 'pdf'
      ? file(await pdfOf(paper, language), 'application/pdf', `inline; filename="${name}"`)
      : file(await workbookOf(paper, language), MEDIA_TYPES.xlsx, `attachment; filename="${name}"`);
  }
}
