import { type Context, faultOf, FormatError, type Reading } from '../reading.js';
import type { Sheet } from '../tables/sheet.js';
import { assembled } from './assemble.js';
import { byTheHead, type Figures, fromAftPerpendicular } from './axes.js';
import { faultsIn, noteDoubts } from './checks.js';
import { Draft } from './draft.js';
import { BOOKLET } from './kinds.js';
import { overlapsIn } from './overlaps.js';
import { isParticulars, Particulars } from './particulars.js';
import { TableReader } from './read-table.js';
import { bookletTablesIn } from './recognise.js';

/** Gathers a stability booklet from any number of sheets and files, and makes one event of it. */
export class Booklet {
  private readonly draft: Draft;
  private readonly particulars: Particulars;
  private begun = false;

  constructor(private readonly context: Context) {
    this.draft = new Draft(context);
    this.particulars = new Particulars(context);
  }

  /** Nothing, if the sheet is no part of a booklet. Its headings stand no lower than `lastRow`. */
  readerOf(sheet: Sheet, lastRow: number): AsyncIterable<Reading> | undefined {
    const tables = bookletTablesIn(sheet, this.context.options, lastRow);
    if (tables.length === 0 && !isParticulars(sheet)) return undefined;
    this.begun = true;
    if (tables.length === 0) return this.particulars.read(sheet);
    const { draft } = this;
    return (async function* () {
      for (const table of tables) yield* new TableReader(table, draft).read();
    })();
  }

  *finish(): Generator<Reading> {
    if (!this.begun) return;
    const { draft, particulars } = this;
    const { options } = this.context;
    particulars.takeStated();
    const isMeasured = this.inShipsAxes();
    const overlaps = isMeasured ? [...overlapsIn(draft)] : [];
    const { data, faults } =
      isMeasured && overlaps.length === 0 ? assembled(particulars.figures, draft) : this.unread(overlaps);
    const [vessel, occurredAt] = [particulars.vessel ?? options.vessel, particulars.occurredAt ?? options.at];
    if (overlaps.length === 0) faults.push(...faultsIn(data, draft, particulars));
    if (isMeasured && overlaps.length === 0) noteDoubts(data, draft);
    if (!vessel)
      faults.push(
        new FormatError(
          { en: 'The booklet names no vessel.', zh: '稳性手册未注明船舶。' },
          { option: 'vessel' },
        ),
      );
    if (!occurredAt) {
      const words = { en: 'The booklet has no date of approval.', zh: '稳性手册未注明批准日期。' };
      faults.push(new FormatError(words, { option: 'at', example: '2026-01-15T00:00:00Z' }));
    }
    for (const fault of faults) yield { fault: faultOf(fault, {}), fatal: true };
    if (faults.length === 0) yield { event: { vessel, type: BOOKLET, occurredAt, data }, place: {} };
  }

  /** Enough to say which particulars are lacking, while the tables cannot yet be put together. */
  private unread(faults: FormatError[]): ReturnType<typeof assembled> {
    const tables = ['hydrostatics', 'crossCurves'].filter((name) => this.draft.rowsOf(name).length > 0);
    return {
      data: { ...this.particulars.figures, ...Object.fromEntries(tables.map((name) => [name, null])) },
      faults,
    };
  }

  /** False while her length is not known, since every origin but one needs it. */
  private inShipsAxes(): boolean {
    const { figures, axes: stated } = this.particulars;
    const { origin = stated.origin, trim = stated.trim } = this.context.options;
    const { lbpM, lightship } = figures as { lbpM?: number; lightship?: Figures };
    if (lbpM === undefined) return false;
    const parts = Object.values(figures).filter((value): value is Figures => typeof value === 'object');
    const all = [...parts, ...this.draft.parts.flatMap(({ rows }) => rows)];
    const hydrostatics = this.draft.rowsOf('hydrostatics');
    fromAftPerpendicular(all, { hydrostatics, lightship }, { lbpM, origin }, this.context);
    byTheHead(all, hydrostatics, { lbpM, trim }, this.context);
    return true;
  }
}
