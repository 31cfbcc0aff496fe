import { canonicalText } from '#events';
import { type Cell, isNil } from '../../cells/cell.js';
import { widerHeadingsFor } from '../../cells/wider-headings.js';
import { plain } from '../../cells/words.js';
import { FormatError, quoted } from '../../reading.js';
import type { Column } from '../../tables/columns.js';
import { type Data, type Kind, type Made, withoutGaps } from './kind.js';
import type { Line } from './line.js';

const FUELS: readonly (readonly [RegExp, Data])[] = [
  [/\bulsfo\b/, { grade: 'ulsfo' }],
  [/\bv?lsfo\b|低硫(重|燃料)?油/, { grade: 'vlsfo' }],
  [/\bhs[h]?fo\b|高硫/, { grade: 'hsfo' }],
  [/\b(u?ls ?)?m?go\b|\bgas ?oil\b|轻柴?油/, { fuelType: 'mgo' }],
  [/\b(ls)?m?d\/?o\b|\bdiesel\b|柴油/, { fuelType: 'mdo' }],
  [/\blfo\b/, { fuelType: 'lfo' }],
  [/\b[hi]?f\/?o ?\d*\b|重油/, { fuelType: 'hfo' }],
  ...['lng', 'lpg', 'methanol', 'ammonia', 'biofuel'].map(
    (fuelType) => [new RegExp(`\\b${fuelType}\\b`), { fuelType }] as const,
  ),
];

const CONSUMERS: readonly (readonly [RegExp, string])[] = [
  [/\bm[/ ]?e\b|\bmain\b|主机/, 'main-engine'],
  [/\b(a[/ ]?e|d\/?g|g\/?e)\d?\b|\baux(?!.*boiler)|generator|[辅副]机|发电机/, 'auxiliary'],
  [/boiler|\bblr\b|锅炉/, 'boiler'],
];

const OF_FUEL =
  '^(?!.*(\\b(fw|water|lo|lube?|cyl\\w*|sludge|voyage|cumulative|avg|average|eta|arrival)\\b|淡水|滑油|累计))';
const SOME_FUEL = FUELS.map(([{ source }]) => source).join('|');
const BY_CONSUMER = `(?=.*(${SOME_FUEL}))(?=.*(${CONSUMERS.map(([{ source }]) => source).join('|')}))`;

/** What a report adds to the position may be left out where it cannot be read: "ETA 20/12 PM", or "Course VAR". */
const ifReadable = (cell: Cell, line: Line, usual: (cell: Cell) => unknown) => {
  try {
    return usual(cell);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    line.note(
      {
        en: `an ETA or a course that cannot be read was left out.${error.remedy ? ` It ${error.message}` : ''}`,
        zh: '无法识别的预计抵达时间或航向未读取。',
      },
      error.remedy,
    );
    return undefined;
  }
};

/** Noon, departure and arrival reports: where she is, what she has burnt since the last, and what remains. */
export const reports: Kind = {
  roles: {
    remaining: new RegExp(`${OF_FUEL}(?=.*(${SOME_FUEL})).*(\\br ?o ?b\\b|remain|存)`),
    consumed: new RegExp(
      `${OF_FUEL}(.*(\\bcons(umed|umption)?\\b|\\bburn|\\bused\\b|\\bfoc\\b|耗)|${BY_CONSUMER})`,
    ),
  },
  supplies: ({ name }, has) =>
    (name === 'lat' || name === 'lon') && has('remaining') && !has('lat') && !has('lon'),
  readers: {
    eta: ifReadable,
    courseDeg: (cell, line, usual) => (/\d/.test(String(cell)) ? usual(cell) : ifReadable(cell, line, usual)),
  },

  events({ type, data, line }) {
    if (line.mapping.roles.size === 0) return [{ type, data }];
    assertZoneFits(line, data.lon);
    // What remains comes last, as it already allows for what was burnt.
    const fuel = [...consumed(line), ...summed(line, 'fuel.sounded', line.filled('remaining'), fuelOf)];
    const run = type === 'voyage.arrived' && fuel.length > 0 ? lastRun(line) : [];
    // In port a report often has no position.
    const isFuelOnly =
      type === 'position.reported' && fuel.length > 0 && (data.lat ?? data.lon) === undefined;
    return isFuelOnly ? fuel : [{ type, data: withoutGaps(data) }, ...run, ...fuel];
  },
};

/** An arrival has no field for the miles since the last noon. */
function lastRun(line: Line): Made[] {
  const { table, row } = line;
  const column = table.find(widerHeadingsFor('position.reported.distanceNm'));
  if (!column || isNil(table.meant(row.cells[column.index]))) return [];
  return [{ type: 'distance.run', data: { distanceNm: line.number(column, 'Nm') }, column }];
}

/** Ships write the zone with either sign, and her longitude shows when it has been read with the wrong one. */
function assertZoneFits(line: Line, lon: unknown): void {
  const [column] = line.filled('zone');
  const hours = line.read(column, (cell) => Number(plain(cell)));
  if (!column || !hours || typeof lon !== 'number') return;
  const isDescription = column.text === 'zd';
  const offBy = (east: number) => Math.abs(((east - lon / 15 + 36) % 24) - 12);
  const east = isDescription ? -hours : hours;
  if (offBy(east) < 6 || offBy(-east) > 2) return;
  const label = { en: 'Read it with the other sign', zh: '按相反的符号读取' };
  const choices = [{ value: `${column.heading}=${isDescription ? 'zone' : 'zd'}`, label }];
  const message = {
    en: `${quoted(column.heading)} was read as UTC${east > 0 ? '+' : ''}${east}, but her longitude fits the other sign.`,
    zh: `${quoted(column.heading)} 按 UTC${east > 0 ? '+' : ''}${east} 读取，但船位经度与相反的符号相符。`,
  };
  // With no column in its place, it is said once for the sheet.
  throw line.refusal(undefined, message, { option: 'column', heading: column.heading, choices });
}

const fuelOf = ({ text }: Column) => FUELS.find(([pattern]) => pattern.test(text))?.[1] ?? {};
const consumerOf = ({ text }: Column) => CONSUMERS.find(([pattern]) => pattern.test(text))?.[1];
const isTotal = (column: Column) => !consumerOf(column) && !/\b(other|igg?|incinerator)\b/.test(column.text);

/** A total beside its parts would be counted twice. */
function consumed(line: Line): Made[] {
  const all = line.filled('consumed');
  const isNamed = (column: Column) => Object.keys(fuelOf(column)).length > 0;
  const named = all.some(isNamed) ? all.filter(isNamed) : all;
  const parts = named.filter(
    (column) =>
      !isTotal(column) ||
      !named.some(
        (other) => !isTotal(other) && canonicalText(fuelOf(other)) === canonicalText(fuelOf(column)),
      ),
  );
  const whose = (column: Column) => withoutGaps({ ...fuelOf(column), consumer: consumerOf(column) });
  return summed(line, 'fuel.consumed', parts, whose).filter(({ data }) => data.massT !== 0);
}

function summed(
  line: Line,
  type: Made['type'],
  columns: readonly Column[],
  whose: (column: Column) => Data,
): Made[] {
  const totals = new Map<string, Made>();
  for (const column of columns) {
    const key = canonicalText(whose(column));
    const massT =
      Number(totals.get(key)?.data.massT ?? 0) +
      (/^nil$/i.test(line.read(column, String)!) ? 0 : line.number(column, 'T')!);
    totals.set(key, { type, data: { ...whose(column), massT: Number(massT.toPrecision(12)) }, column });
  }
  return [...totals.values()];
}
