import { rule } from '../../engine/index.js';
import { isPassengerShip, statedParticulars } from '../../ship/index.js';
import { declareAgain, declared } from './declarations.js';
import { atLeast, DECLARED_REACH, judge, lacking, provided } from './requirement.js';

const bilge = declared('bilge.declared');

/** The main may be of the nearest standard size. */
const STANDARD_SIZE_MM = 5;
const FLOW_M_S = 2;

export const bilgePumping = rule({
  id: 'bilge.pumping',
  title: { en: 'Bilge pumps and main', zh: '舱底泵与舱底总管' },
  citation: 'SOLAS II-1/35-1',
  test: 'The bilge main has a bore of 25 + 1.68 √(L (B + D)) mm, and enough pumps each drive water through that at 2 m/s: two, or on a passenger or special purpose ship three, and four from a bilge pump numeral of 30. A bore up to 5 mm less is only `due`, as her flag may accept the nearest standard size.',
  reach: DECLARED_REACH,
  gaps: '† The formula is not confirmed against the regulation. The numeral is taken as declared. D is her moulded depth, with nothing added for enclosed cargo spaces on deck.',
  assess(view) {
    const [standing] = view.read(bilge);
    if (!standing) return undefined;
    const ship = view.read(statedParticulars);
    const unstated = (['lengthM', 'breadthM', 'depthM'] as const).find((field) => !ship[field]);
    if (unstated) return lacking(view, unstated);

    const { mainMm, pumpsM3H, pumpNumeral } = standing;
    const boreMm = 25 + 1.68 * Math.sqrt(ship.lengthM! * (ship.breadthM! + ship.depthM!));
    const leastM3H = 3600 * FLOW_M_S * (Math.PI / 4) * (boreMm / 1000) ** 2;
    const isPassenger = isPassengerShip(ship) || ship.type === 'special-purpose';
    const count = isPassenger ? ((pumpNumeral ?? 0) >= 30 ? 4 : 3) : 2;
    const largest = pumpsM3H?.toSorted((a, b) => b - a);
    const rounded = (figure: number) => Number(figure.toFixed(1));
    const pumps = [
      atLeast({ id: 'pumpsM3H', en: 'Power pumps', zh: '动力舱底泵台数' }, largest?.length, count),
      atLeast('pumpsM3H', largest?.slice(0, count).at(-1), rounded(leastM3H), 'm³/h'),
    ];
    const turnsOnNumeral =
      isPassenger && pumpNumeral === undefined && (largest?.[3] ?? 0) < rounded(leastM3H);
    const checks = [
      atLeast('mainMm', mainMm, rounded(boreMm), 'mm'),
      ...pumps,
      ...(turnsOnNumeral ? [provided('pumpNumeral', undefined)] : []),
    ];
    return judge(view, {
      checks,
      advisory: pumps.every(({ met }) => met !== false) && boreMm - (mainMm ?? 0) <= STANDARD_SIZE_MM,
      values: { mainMm: rounded(boreMm), pumpM3H: rounded(leastM3H), pumps: count },
      evidence: [standing.entry],
      actions: [
        declareAgain(
          'bilge.declared',
          standing,
          checks.flatMap(({ id, met }) => (met ? [] : id)),
        ),
      ],
    });
  },
});
