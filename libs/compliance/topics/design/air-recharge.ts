import { rule } from '../../engine/index.js';
import { isPassengerShip, particulars } from '../../ship/index.js';
import { capacityOf, entriesOf, itemsOf, numberOf, outfit } from './outfit.js';
import { atLeast, DECLARED_REACH, judge, lacking, provided, term } from './requirement.js';
import { isBuiltToSolas, JULY_2010 } from './ships.js';

/** Either will do. */
const MEANS = [
  { item: 'air-compressor', perSet: 60, enough: 420 },
  { item: 'air-store', perSet: 1200, enough: 50_000 },
] as const;

export const airRecharge = rule({
  id: 'fire.air-recharge',
  title: { en: 'Recharging breathing apparatus', zh: '呼吸气瓶充装设备' },
  citation: 'SOLAS II-2/10.10.2.6',
  test: 'A ship for over 36 passengers, laid down from 1 July 2010, has a compressor of 60 l/min for each breathing apparatus required (420 is enough), or a store of 1,200 l for each (50,000 is enough).',
  reach: DECLARED_REACH,
  gaps: 'The number of sets required of her is taken as declared.',
  assess(view) {
    const all = itemsOf(view.read(outfit), 'breathing-apparatus', 'air-compressor', 'air-store');
    if (all.length === 0) return undefined;
    const ship = view.read(particulars);
    if (!isBuiltToSolas(ship) || !isPassengerShip(ship) || ship.keelLaidOn < JULY_2010) return undefined;
    if (ship.passengers === undefined) return lacking(view, 'passengers');
    if (ship.passengers <= 36) return undefined;

    const sets = itemsOf(all, 'breathing-apparatus');
    const checks = MEANS.map(({ item, perSet, enough }) => {
      const means = itemsOf(all, item);
      const isStated = means.length > 0 && means.every(({ count, capacity }) => capacity || count === 0);
      const limit = sets.length > 0 ? Math.min(perSet * numberOf(sets), enough) : enough;
      return atLeast(term(item, 'item'), isStated ? capacityOf(means) : undefined, limit);
    });
    const best = checks.find(({ met }) => met) ?? checks.find(({ met }) => met === false) ?? checks[0]!;
    const lacksSets = sets.length === 0 && !best.met;
    return judge(view, {
      checks: [lacksSets ? provided(term('breathing-apparatus', 'item'), undefined) : best],
      evidence: entriesOf(all),
      actions: (lacksSets ? (['breathing-apparatus'] as const) : MEANS.map(({ item }) => item)).map(
        (item) => ({ type: 'outfit.declared', data: { item } }),
      ),
    });
  },
});
