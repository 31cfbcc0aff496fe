import { file } from '../../platform/http/files.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { pdfOf } from '../planning/reports/paper.js';
import { briefingOf } from './briefing.js';
import { briefingPaper } from './briefing-paper.js';

@Handles('getPortStateBriefing')
export class GetBriefing {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getPortStateBriefing'>) {
    return briefingOf(vessel, await this.history.replay(vessel, query));
  }
}

@Handles('printPortStateBriefing')
export class PrintBriefing {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query, language }: Asked<'printPortStateBriefing'>) {
    const paper = briefingPaper(briefingOf(vessel, await this.history.replay(vessel, query)));
    return file(await pdfOf(paper, language), 'application/pdf', `inline; filename="${paper.fileName}.pdf"`);
  }
}
