import { isDeepStrictEqual } from 'node:util';
import { assertHoldable } from '../limits.js';
import type { ImportFault } from '../reading.js';
import type { Table } from '../tables/table.js';
import type { Draft } from './draft.js';

/** Joins the rows that make one event, such as the weights of a loading, wherever in the sheet they stand. */
export class Gathering {
  private readonly drafts: Draft[] = [];
  /** Rows that could not be read, which wait too so that faults come in the sheet's order. */
  private readonly faults: ImportFault[] = [];
  private readonly byMoment = new Map<string, Draft>();
  private rows = 0;
  last?: Draft;
  /** A loading with a weight left out would be judged lighter than she is. */
  lostRow = false;

  constructor(private readonly table: Table) {}

  add(draft: Draft): void {
    assertHoldable(++this.rows);
    this.lostRow ||= draft.astray;
    const { last } = this;
    // Later rows may leave blank what the first one says.
    const continues =
      last &&
      !draft.occurredAt &&
      (draft.vessel ?? last.vessel) === last.vessel &&
      (draft.shipAround === last.shipAround || !last.shipAround) &&
      (draft.id ?? last.id) === last.id;
    const moment = JSON.stringify([
      draft.mapping.type,
      draft.vessel ?? draft.shipAround,
      draft.occurredAt,
      draft.id,
    ]);
    const whole = [continues ? last : undefined, this.byMoment.get(moment)].find(
      (each) => each && belongs(draft, each),
    );
    if (whole) {
      whole.items.push(...draft.items);
      whole.faults.push(...draft.faults);
      for (const [path, value] of draft.values) whole.values.set(path, value);
    } else {
      const rival = this.byMoment.get(moment);
      // Two loadings at one time would each be taken for the whole deadweight.
      if (rival && isOnlyAList(draft)) {
        const [path] = [...draft.values].find(([name, value]) => !agrees(rival, name, value)) ?? ['it'];
        this.lostRow = true;
        draft.faults.push({
          ...this.table.placeOf(draft.line.row),
          message: `${path} differs from row ${rival.line.row.number}, which has the same time`,
          messageZh: `${path} 与时间相同的第 ${rival.line.row.number} 行不一致`,
        });
      }
      this.drafts.push(draft);
      this.byMoment.set(moment, draft);
    }
    this.last = whole ?? draft;
  }

  hold(fault: ImportFault): void {
    assertHoldable(++this.rows);
    this.faults.push(fault);
  }

  finished(): (Draft | ImportFault)[] {
    const isInDoubt = ({ items, faults }: Draft) => this.lostRow && items.length > 0 && faults.length === 0;
    const rowOf = (each: Draft | ImportFault) => ('line' in each ? each.line.row.number : (each.row ?? 0));
    const leftOut = this.drafts.filter(isInDoubt).map(({ line }) => ({
      ...this.table.placeOf(line.row),
      message: 'is left out, since a row that may belong to it could not be read',
      messageZh: '未读取，因为可能属于它的某一行无法识别',
    }));
    const sure = [...this.drafts.filter((draft) => !isInDoubt(draft)), ...this.faults];
    return [...sure.sort((a, b) => rowOf(a) - rowOf(b)), ...leftOut];
  }
}

const agrees = (whole: Draft, path: string, value: unknown) =>
  !whole.values.has(path) || isDeepStrictEqual(whole.values.get(path), value);

const belongs = (part: Draft, whole: Draft) =>
  part.mapping === whole.mapping &&
  (part.items.length > 0 || whole.items.length > 0) &&
  [...part.values].every(([path, value]) => agrees(whole, path, value));

function isOnlyAList({ mapping }: Draft): boolean {
  const required = mapping.bound.filter(({ field }) => field.required);
  return required.length > 0 && required.every(({ field }) => field.list);
}
