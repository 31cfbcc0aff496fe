import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Scope, USUAL_SCOPE } from '#api';
import { fingerprintOf, readCheckpoint } from '#ledger';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import type { Asked } from '../../platform/http/routes.js';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { WorkBook } from '../../views/planning/work/work-book.js';
import { SigningKeys } from '../keys/signing-keys.js';
import { Ledger } from '../ledger.js';
import { gatherDossier } from './dossier.js';

/** A ship as she stands now, signed and printed: the PDF alone and the pack are both made from this. */
@Injectable()
export class Inspection {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly ledger: Ledger,
    private readonly keys: SigningKeys,
    private readonly book: WorkBook,
  ) {}

  async of({ vessel, caller, query, language }: Asked<'exportPack' | 'printInspectorsReport'>) {
    // What staff print is meant to be handed over, so it too holds the office's own only if asked.
    const { notes, plannedWork } = query;
    const scope: Scope = caller.scope ?? { ...USUAL_SCOPE, notes, plannedWork };
    const at = this.clock.now();
    const replay = await this.history.replay(vessel, { at, waitMs: LONGEST_WAIT_MS });
    // The verifier works everything out on the spot, and would disagree.
    if (replay.timeline.provisional) {
      const detail = { en: 'Her findings are still being calculated', zh: '该船的结论仍在计算中' };
      throw new Problem(503, detail, { retryAfterS: 30 });
    }

    const { key, successions } = await this.keys.current();
    const checkpoint = await this.ledger.sign(replay.log, key);
    const dossier = await gatherDossier(this.db.manager, this.history, replay, at, scope);
    const work = scope.plannedWork ? await this.book.openOn(vessel, replay.timeline) : [];
    const { writeInspectorsReport } = await import('./report/inspectors-report.js');
    const seal = { checkpoint: readCheckpoint(checkpoint), fingerprint: fingerprintOf(key) };
    const pdf = await writeInspectorsReport(dossier, seal, { language, extent: scope.extent, work });
    return { log: replay.log, key, successions, checkpoint, dossier, pdf };
  }
}
