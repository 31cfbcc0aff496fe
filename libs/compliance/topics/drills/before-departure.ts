import { hasPassengerShipDoors } from '../doors/closing-time.js';
import { DAY, HOUR, rule, timeText, type Verdict } from '../../engine/index.js';
import {
  atSeaSince,
  type Departure,
  missed,
  particulars,
  UNRECORDED_DEPARTURE,
  voyage,
} from '../../ship/index.js';
import { drillArrangements, drillsHeld } from './records.js';
import { routine } from './routine.js';
import { service, WEEKLY } from './schedule.js';
import { isUnderSteeringRule } from './scope.js';

export const steeringTest = rule({
  id: 'drill.steering-test',
  title: { en: 'Steering gear test', zh: '离港前试验操舵装置' },
  citation: 'SOLAS V/26.1',
  test: 'The steering gear is tested within 12 hours before departure. Otherwise she is in breach until it is tested or she arrives; `unknown` on a ship that has never logged a test. Where the flag waives this for regular short voyages, it is tested every 7 days.',
  reach:
    'A test serves every departure in the next 12 hours. A departure before her record starts, or one shown only by her speed, is `unknown` without one.',
  gaps: 'Fishing vessels, pontoons and cargo ships under 150 GT are left to their flag.',
  assess(view): Verdict | undefined {
    const { read } = view;
    const kind = 'steering-gear-test';
    if (!isUnderSteeringRule(read(particulars)) || read(service) === 'laid-up') return undefined;
    if (read(drillArrangements).steeringTestWaived) {
      const weekly = routine(view, { kind }, { interval: WEEKLY, citation: 'SOLAS V/26.5', binding: true });
      return weekly && { ...weekly, subject: undefined };
    }
    const departure = read(atSeaSince);
    if (!departure) return undefined;
    const test = read(drillsHeld)[kind];
    const evidence = [test?.entry, departure.entry];
    if (test && test.at >= departure.at - 12 * HOUR) {
      const time = timeText(test.at);
      return { status: 'ok', message: { en: `Tested at ${time}.`, zh: `已于 ${time} 试验。` }, evidence };
    }
    // With no departure logged, she may only be going up river to her berth.
    const { atSea } = read(voyage);
    return {
      status: test && atSea ? missed(view, departure.at) : 'unknown',
      cause: atSea ? undefined : UNRECORDED_DEPARTURE,
      actions: [
        { type: 'drill.held', data: { kind } },
        { type: 'drill.arrangements-set', data: { steeringTestWaived: true } },
      ],
      message: {
        en: 'The log shows no test of the steering gear in the 12 hours before departure. Test it, and log it.',
        zh: '记录中没有离港前 12 小时内的操舵装置试验。请试验并记录。',
      },
      evidence,
    };
  },
});

export const plannedDays = ({ expectedDays = 0, eta, at }: Departure): number =>
  eta ? (Date.parse(eta) - at) / DAY : expectedDays;

export const longVoyageDrill = rule({
  id: 'drill.long-voyage',
  title: { en: 'Door drill before a long voyage', zh: '长航程离港前的水密门演习' },
  citation: 'SOLAS II-1/21.1',
  test: 'A passenger or special purpose ship that expects more than 7 days at sea holds a watertight door drill in that port, in the week before she leaves it. Otherwise she is in breach until she holds one or arrives.',
  reach: 'A drill held before she reached that port does not count.',
  gaps: 'It applies only where the departure gives `expectedDays` or `eta`.',
  assess(view): Verdict | undefined {
    const { read } = view;
    const { atSea, departure, arrival } = read(voyage);
    if (!atSea || !departure || plannedDays(departure) <= 7) return undefined;
    if (!hasPassengerShipDoors(read(particulars))) return undefined;
    const drill = read(drillsHeld)['watertight-doors'];
    const evidence = [drill?.entry, departure.entry];
    if (drill && drill.at >= Math.max(arrival?.at ?? -Infinity, departure.at - 7 * DAY)) {
      return { status: 'ok', message: { en: 'Held for this voyage.', zh: '本航次已演习。' }, evidence };
    }
    return {
      status: missed(view, departure.at),
      actions: [{ type: 'drill.held', data: { kind: 'watertight-doors' } }],
      message: {
        en: 'A voyage of over a week needs a complete watertight door drill before leaving port. Hold it now.',
        zh: '航程超过一周，须在离港前进行一次全面的水密门演习。请立即进行。',
      },
      evidence,
    };
  },
});
