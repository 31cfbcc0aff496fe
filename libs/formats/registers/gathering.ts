import { isDeepStrictEqual } from 'node:util';
import { assertHoldable } from '../limits.js';
import type { Table } from '../tables/table.js';
import type { Draft } from './draft.js';

/** Joins the rows that make one event, such as the weights of a loading, wherever in the sheet they stand. */
export class Gathering {
  readonly drafts: Draft[] = [];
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
      (draft.id ?? last.id) === last.id;
    const moment = JSON.stringify([draft.mapping.type, draft.vessel, draft.occurredAt, draft.id]);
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
          ...this.table.placeOf(draft.row),
          message: `${path} differs from row ${rival.row.number}, which has the same time`,
        });
      }
      this.drafts.push(draft);
      this.byMoment.set(moment, draft);
    }
    this.last = whole ?? draft;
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
