import type { Words } from './definition.js';

/** One thing wrong with one event. */
export interface Fault {
  /** The event's place among those sent together, from 0. */
  readonly index: number;
  readonly id?: string;
  /** Such as `data.weights[2].massT`; empty for the event as a whole. */
  readonly field: string;
  readonly message: string;
  readonly messageZh?: string;
}

/** More than this is noise: the sender has the wrong file. */
export const MAX_FAULTS = 100;

export function describeFault(fault: Fault, place = `Event ${fault.index + 1}`): string {
  const id = fault.id === undefined ? '' : ` (id ${JSON.stringify(fault.id)})`;
  return `${place}${id}: ${fault.field || 'the event'} ${fault.message}`;
}

function describeFaultZh({ index, id, field, message, messageZh = message }: Fault): string {
  const named = id === undefined ? '' : `（id ${JSON.stringify(id)}）`;
  return `第 ${index + 1} 条记录${named}：${field || '该记录'} ${messageZh}`;
}

/** Events that cannot be logged. `conflict` is an id already used for something else. */
export class Refusal extends Error {
  readonly faults: readonly Fault[];
  readonly words: Words;

  constructor(
    readonly kind: 'malformed' | 'conflict',
    faults: readonly Fault[],
  ) {
    const [first, more] = faults;
    const en = `${first ? describeFault(first) : 'Refused'}${more ? ' (and more: see the list)' : ''}`;
    const zh = `${first ? describeFaultZh(first) : '已拒收'}${more ? '（另有其他错误，见列表）' : ''}`;
    super(en);
    this.words = { en, zh };
    this.faults = faults.slice(0, MAX_FAULTS);
  }
}
