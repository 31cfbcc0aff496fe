/** One thing wrong with one event. */
export interface Fault {
  /** The event's place among those sent together, from 0. */
  readonly index: number;
  readonly id?: string;
  /** Such as `data.weights[2].massT`; empty for the event as a whole. */
  readonly field: string;
  readonly message: string;
}

/** More than this is noise: the sender has the wrong file. */
export const MAX_FAULTS = 100;

export function describeFault(fault: Fault, place = `Event ${fault.index + 1}`): string {
  const id = fault.id === undefined ? '' : ` (id ${JSON.stringify(fault.id)})`;
  return `${place}${id}: ${fault.field || 'the event'} ${fault.message}`;
}

/** Events that cannot be logged. `conflict` is an id already used for something else. */
export class Refusal extends Error {
  readonly faults: readonly Fault[];

  constructor(
    readonly kind: 'malformed' | 'conflict',
    faults: readonly Fault[],
  ) {
    const more = faults.length > 1 ? ' (and more: see the list)' : '';
    super(`${faults[0] ? describeFault(faults[0]) : 'Refused'}${more}`);
    this.faults = faults.slice(0, MAX_FAULTS);
  }
}
