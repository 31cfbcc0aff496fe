import type { Words } from '#events';
import { deckPointMslKn, securingPointsFor } from '#naval';
import { rule, type Verdict } from '../../engine/index.js';
import { type Particulars, particulars } from '../../ship/index.js';
import { failure, securingAgain, type Vehicle, vehiclesToJudge } from './vehicles.js';

type RoRoClass = NonNullable<Particulars['roRoClass']>;

interface Outcome {
  readonly result: 'met' | 'unmet' | 'unknown';
  readonly message: Words;
  readonly values?: Verdict['values'];
}

function onDeck(
  { deckPointMslKn: actualKn, lashingsPerDeckPoint = 1 }: Vehicle,
  roRoClass: RoRoClass,
): Outcome | undefined {
  const requiredKn = deckPointMslKn(roRoClass, lashingsPerDeckPoint);
  if (actualKn === undefined || actualKn >= requiredKn) return undefined;
  return {
    result: 'unmet',
    message: {
      en: `its points on deck take ${actualKn} kN, and need ${requiredKn} kN. Use stronger points, or fewer lashings on each.`,
      zh: `甲板系固点的最大系固载荷为 ${actualKn} 千牛，应不小于 ${requiredKn} 千牛。请改用更强的系固点，或减少每点的绑绳。`,
    },
    values: { requiredDeckPointMslKn: requiredKn },
  };
}

function onVehicle(vehicle: Vehicle, roRoClass: RoRoClass): Outcome | undefined {
  const { pointsPerSide, pointMslKn } = vehicle;
  const table = securingPointsFor(roRoClass, vehicle.massT);
  if (table === 'too-light') return undefined;
  if (vehicle.equivalentArrangement) {
    const message = { en: 'the master accepts an equivalent arrangement.', zh: '船长已认可等效系固安排。' };
    return { result: 'met', message };
  }
  if (table === 'too-heavy') {
    const message = {
      en: 'it is heavier than the table of securing points goes. Log the equivalent arrangement that the master accepts.',
      zh: '总毛重超出系固点表的范围。请记录船长认可的等效系固安排。',
    };
    return { result: 'unknown', message };
  }
  const { perSide, sideMslKn } = table;
  const requiredKn = Number((sideMslKn / Math.max(perSide, pointsPerSide ?? 0)).toFixed(6));
  const values = { requiredPerSide: perSide, requiredPointMslKn: requiredKn };
  const saying = (en: string, zh: string) => ({
    en: `it needs at least ${perSide} securing points a side, of ${Math.ceil(requiredKn)} kN each. ${en}`,
    zh: `每侧至少需要 ${perSide} 个系固点，每个 ${Math.ceil(requiredKn)} 千牛。${zh}`,
  });
  // How strong each must be depends on how many there are.
  if (pointsPerSide !== undefined && (pointsPerSide < perSide || (pointMslKn ?? Infinity) < requiredKn)) {
    const message = saying(
      'It lacks them: log an equivalent arrangement, or leave it ashore.',
      '该车不满足要求：请记录等效系固安排，否则不得装运。',
    );
    return { result: 'unmet', message, values };
  }
  return pointsPerSide === undefined || pointMslKn === undefined
    ? {
        result: 'unknown',
        message: saying('Log how many it has, and their strength.', '请记录其数量和强度。'),
        values,
      }
    : { result: 'met', message: saying('It has them.', '该车满足要求。'), values };
}

export const securingPoints = rule({
  id: 'lashing.securing-points',
  title: { en: 'Securing points', zh: '系固点' },
  citation: 'China domestic rules 2020, 9/5.2.1.1, 5.2.1.2',
  test: 'On a ship with a ro-ro class, each vehicle has the number and strength of securing points that table 5.2.1.2(2) gives for its mass, unless the master accepts an equivalent arrangement. Points on deck, where logged, take 100 kN a lashing (class 1) or 90 kN. A failure is `due` in port and a breach at sea.',
  reach: 'It stands until the vehicle is secured again or discharged.',
  gaps: 'The spacing of points on deck, and the front points of tractors, are not checked. On class 1, vehicles under 3.5 t are outside the table.',
  assess({ read }) {
    const { roRoClass } = read(particulars);
    if (!roRoClass) return undefined;
    const statuses = { met: 'ok', unknown: 'unknown', unmet: read(failure) } as const;
    return read(vehiclesToJudge).flatMap((vehicle): Verdict[] => {
      const outcome = onDeck(vehicle, roRoClass) ?? onVehicle(vehicle, roRoClass);
      if (!outcome) return [];
      const subject = vehicle.vehicle;
      const message = {
        en: `"${subject}": ${outcome.message.en}`,
        zh: `“${subject}”：${outcome.message.zh}`,
      };
      return [
        {
          subject,
          status: statuses[outcome.result],
          message,
          values: outcome.values,
          evidence: [vehicle.entry],
          actions: outcome.result === 'met' ? undefined : securingAgain(vehicle),
        },
      ];
    });
  },
});
