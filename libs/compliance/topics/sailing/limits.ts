import { type DataOf, labelOf, type Words } from '#events';
import { type ByName, fold, lookup, rule, type Verdict } from '../../engine/index.js';
import { failure, forecast, securingAgain, type Vehicle, vehiclesToJudge } from '../lashing/vehicles.js';
import { atSeaSince } from '../../ship/index.js';

type Limits = Omit<DataOf<'ferry.limits-approved'>, 'deck'> & { readonly entry: string };

/** No name can be empty. */
const WHOLE_SHIP = '';

/** By deck or ramp. */
export const ferryLimits = fold<ByName<Limits>>({
  name: 'ferryLimits',
  initial: {},
  on: {
    'ferry.limits-approved': (all, { id, data: { deck = WHOLE_SHIP, ...limits } }) => ({
      ...all,
      [deck]: { ...lookup(all, deck), ...limits, entry: id },
    }),
  },
});

interface Check {
  readonly field: string;
  readonly actual?: number;
  readonly limit: number;
}

/** Each figure against the least of the limits on it. */
function checksOf<Field extends string>(
  pairs: Record<Field, Exclude<keyof Limits, 'entry'>>,
  figures: Partial<Record<NoInfer<Field>, number>>,
  limits: readonly Limits[],
): Check[] {
  return (Object.keys(pairs) as Field[])
    .map((field) => ({
      field,
      actual: figures[field],
      limit: Math.min(...limits.map((one) => one[pairs[field]] ?? Infinity)),
    }))
    .filter(({ limit }) => limit < Infinity);
}

const isOver = ({ actual = 0, limit }: Check) => actual > limit;

function listed(checks: readonly Check[], within: string): Words {
  const each = (language: keyof Words, against: string) =>
    checks.map(({ field, actual, limit }) => {
      const label = labelOf(field, within)?.[language] ?? field;
      return actual === undefined ? label : `${label} ${actual}${against}${limit}`;
    });
  return { en: each('en', ' against ').join('; '), zh: each('zh', '，限值 ').join('；') };
}

const ofVehicles = {
  lengthM: 'maxLengthM',
  widthM: 'maxWidthM',
  massT: 'maxMassT',
  axleT: 'maxAxleT',
  vcgM: 'maxVcgM',
} as const;
const levels: readonly string[] = [
  'deck-high',
  'deck-low',
  'tween-deck',
  'lower-hold',
] satisfies Vehicle['level'][];

function verdictOn(vehicle: Vehicle, all: ByName<Limits>, failed: 'due' | 'breach'): Verdict | [] {
  const { vehicle: name, level, decks = [] } = vehicle;
  const its = [WHOLE_SHIP, level, ...decks].flatMap((deck) => lookup(all, deck) ?? []);
  const checks = checksOf(ofVehicles, vehicle, its);
  const [over, missing] = [checks.filter(isOver), checks.filter(({ actual }) => actual === undefined)];
  // Where it names no deck that has limits, it may stand on any of them.
  const named = Object.entries(all).filter(([deck]) => deck !== WHOLE_SHIP && !levels.includes(deck));
  const placed = named.some(([deck]) => decks.includes(deck));
  const elsewhere = placed
    ? []
    : checksOf(
        ofVehicles,
        vehicle,
        named.map(([, limits]) => limits),
      );
  if (elsewhere.some((check) => check.actual === undefined || isOver(check)))
    missing.push({ field: 'decks', limit: 0 });
  if (checks.length + elsewhere.length === 0) return [];
  const about = {
    subject: name,
    values: { exceeded: over.map(({ field }) => field) },
    evidence: [vehicle.entry, ...its.map(({ entry }) => entry)],
  };
  if (over.length + missing.length === 0) {
    return {
      ...about,
      status: 'ok',
      message: { en: `"${name}" is within her limits.`, zh: `“${name}”未超过限值。` },
    };
  }
  const { en, zh } = listed(over.length > 0 ? over : missing, 'vehicle.secured');
  const actions = securingAgain(vehicle);
  return over.length > 0
    ? {
        ...about,
        status: failed,
        message: {
          en: `"${name}" is over her limits. ${en}. Put it ashore, or on a deck that takes it.`,
          zh: `“${name}”超过限值：${zh}。请卸船，或移至允许的甲板。`,
        },
        actions: actions.toReversed(),
      }
    : {
        ...about,
        status: 'unknown',
        message: { en: `To check "${name}", log: ${en}.`, zh: `核查“${name}”尚需记录：${zh}。` },
        actions,
      };
}

export const vehicleLimits = rule({
  id: 'vehicle.limits',
  title: { en: 'Size and weight of vehicles', zh: '车辆尺度和重量限制' },
  citation: 'China domestic rules 2020, 9/1.7.3',
  test: 'Each vehicle’s length, width, mass, axle load and centre of gravity are within the limits approved for the whole ship, for its `level`, and for the `decks` and ramps that it names. A failure is `due` in port and a breach at sea; a figure that is limited and not logged is `unknown`. `exceeded` lists the fields.',
  reach: 'It stands until the vehicle is secured again or discharged, or other limits are approved.',
  gaps: 'The centre of gravity is taken as logged. The rules put the cargo’s at half the permitted load height above the bed.',
  assess({ read }) {
    const all = read(ferryLimits);
    if (Object.keys(all).length === 0) return undefined;
    return read(vehiclesToJudge).flatMap((vehicle) => verdictOn(vehicle, all, read(failure)));
  },
});

const ofWeather = { beaufort: 'maxBeaufort', waveHeightM: 'maxWaveHeightM' } as const;

export const weatherLimit = rule({
  id: 'voyage.weather-limit',
  title: { en: 'Weather limit', zh: '气象限制' },
  citation: 'Her operating manual (China domestic rules 2020, part 9); IS Code 2008, B/5.3.9',
  test: 'The forecast is within the wind and waves that her manual allows. A failure is `due` in port and a breach at sea. At sea with no forecast it is `unknown`.',
  reach: 'A forecast lapses on arrival, and after three days.',
  gaps: 'The regulations set no figure, so it applies only where `ferry.limits-approved` gives one.',
  assess({ read }): Verdict | undefined {
    const limits = Object.values(read(ferryLimits)).filter(
      (one) => (one.maxBeaufort ?? one.maxWaveHeightM) !== undefined,
    );
    if (limits.length === 0) return undefined;
    const weather = read(forecast);
    if (!weather && !read(atSeaSince)) return undefined;
    const checks = checksOf(ofWeather, weather ?? {}, limits);
    const [over, missing] = [checks.filter(isOver), checks.filter(({ actual }) => actual === undefined)];
    const { actual = null, limit } = (over[0] ?? missing[0] ?? checks[0])!;
    const about = {
      values: { actual, limit },
      evidence: [weather?.entry, ...limits.map(({ entry }) => entry)],
    };
    if (over.length + missing.length === 0) {
      return {
        ...about,
        status: 'ok',
        message: { en: 'The forecast is within her limits.', zh: '预报未超过限值。' },
      };
    }
    const { en, zh } = listed(over.length > 0 ? over : missing, 'forecast.received');
    return over.length > 0
      ? {
          ...about,
          status: read(failure),
          message: {
            en: `The forecast is beyond her limits. ${en}. Stay in port, or make for shelter.`,
            zh: `预报超过限值：${zh}。请留港或就近避风。`,
          },
          actions: [{ type: 'forecast.received', data: {} }],
        }
      : {
          ...about,
          status: 'unknown',
          message: {
            en: `Log a forecast for this voyage, with: ${en}.`,
            zh: `请记录本航次的气象预报，包括：${zh}。`,
          },
          actions: [{ type: 'forecast.received', data: { beaufort: weather?.beaufort } }],
        };
  },
});
