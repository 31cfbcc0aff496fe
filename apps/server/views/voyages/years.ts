import { Injectable } from '@nestjs/common';
import type { MomentQuery } from '#api';
import { startOf, VoyageWriter } from '#compliance';
import { VesselHistory } from '../../projection/history/vessel-history.js';

/** Her accounts of a year are kept for three more, so an older one is asked for as it last stood. */
const YEARS_OPEN = 3;

@Injectable()
export class Years {
  constructor(private readonly history: VesselHistory) {}

  /** One year of a ship's log, read through, and how she stands afterwards. */
  async of(vessel: string, query: MomentQuery & { year?: number }) {
    const { knownAt } = query;
    const { at: asked, entries } = await this.history.extract(vessel, query);
    const { year = new Date(asked).getUTCFullYear() } = query;
    const at = Math.min(asked, startOf(`${year + YEARS_OPEN}-01-01`));
    const opens = Math.min(at, startOf(`${year}-01-01`));
    const opening = await this.history.replay(vessel, { at: opens, knownAt });
    const writer = new VoyageWriter(year, opening.timeline.snapshot());
    for await (const entry of entries({ after: opens })) if (entry.at > at || !writer.add(entry)) break;
    const now = await this.history.replay(vessel, { at, knownAt });
    const { view } = now.timeline;
    return { year, at, view, writer, voyages: () => writer.voyages(view, at, now.report().breaches) };
  }
}
