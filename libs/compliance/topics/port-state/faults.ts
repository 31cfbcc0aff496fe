import { type Day, derived } from '../../engine/index.js';
import { deficiencies } from '../surveys/inspections/deficiencies.js';
import { isWithin, type PastDeficiency, portStateInspections } from './history.js';

export interface PastFault extends PastDeficiency {
  readonly foundOn: Day;
  readonly port?: string;
  /** At how many inspections its code, or else its wording, was found. */
  readonly times: number;
  readonly open: boolean;
}

const kindOf = ({ code, description }: PastDeficiency) => code ?? description.trim().toLowerCase();

/** What any port state has faulted her for in 36 months: the open, the detainable and the repeated first. */
export const pastFaults = derived((view): PastFault[] => {
  const inspections = view
    .read(portStateInspections)
    .filter(({ completedOn }) => isWithin(view, completedOn));
  const kinds = inspections.map((each) => new Set(each.deficiencies.map(kindOf)));
  const stillOpen = Object.values(view.read(deficiencies).open);
  const faults = inspections.toReversed().flatMap(({ completedOn: foundOn, port, deficiencies: found }) =>
    found.map((fault) => ({
      ...fault,
      foundOn,
      port,
      times: kinds.filter((each) => each.has(kindOf(fault))).length,
      open: stillOpen.some((each) => each.foundOn === foundOn && each.description === fault.description),
    })),
  );
  return faults.sort(
    (a, b) => +b.open - +a.open || +b.groundForDetention - +a.groundForDetention || b.times - a.times,
  );
});
