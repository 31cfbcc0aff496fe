import type { Words } from '#events';
import type { ImportOptions } from '../options.js';
import { type Context, FormatError, type Remedy } from '../reading.js';

export type Figures = Record<string, unknown>;

type Origin = NonNullable<ImportOptions['origin']>;
type End = NonNullable<ImportOptions['trim']>;

/** A figure whose heading, title or letter says how it is measured. A lettered one is forward positive. */
export class Framed {
  constructor(
    readonly value: number,
    readonly frame: Origin | End | 'lettered',
  ) {}
}

export const LENGTHWISE = ['lcbM', 'lcfM', 'lcgM', 'aftMarkM', 'forwardMarkM', 'xM', 'fromM', 'toM'];

/** x from the aft perpendicular, from x as the booklet has it. */
const ORIGINS = {
  aft: (xM: number) => xM,
  midships: (xM: number, lbpM: number) => lbpM / 2 + xM,
  'midships-aft': (xM: number, lbpM: number) => lbpM / 2 - xM,
  forward: (xM: number, lbpM: number) => lbpM - xM,
};

export const isPositive = (ends: string, text: string) =>
  new RegExp(`(\\+ ?(ve)?|positive) ?(by |to )?(the )?(${ends})|(${ends}) ?(\\+|positive|为正)`).test(text);

export function originIn(text: string): Origin | undefined {
  if (/(from|of) (the )?(a\.?p\b|aft perp)|距[尾艉]垂线/.test(text)) return 'aft';
  if (/aft of (the )?(f\.?p\b|forward perp)/.test(text)) return 'forward';
  if (!/midship|船中|舯/.test(text)) return undefined;
  if (isPositive('aft|stern|[尾艉后]', text) || /aft of/.test(text)) return 'midships-aft';
  return isPositive('fwd|forward|[首艏前]', text) || /(fwd|forward) of/.test(text) ? 'midships' : undefined;
}

export function trimFrameIn(text: string): End | undefined {
  if (isPositive('head|bow|fwd|forward|[首艏]倾', text) || /forward minus aft|首吃水减尾/.test(text))
    return 'head';
  if (isPositive('stern|aft|[尾艉]倾', text) || /aft minus forward/.test(text)) return 'stern';
  if (/negative|- ?ve|为负|\(-\)/.test(text)) return undefined;
  return /by (the )?stern/.test(text) ? 'stern' : /by (the )?head/.test(text) ? 'head' : undefined;
}

const choice = (value: string, en: string, zh: string) => ({ value, label: { en, zh } });

export const ORIGIN_CHOICES = [
  choice('aft', 'The aft perpendicular, forward positive', '尾垂线，向首为正'),
  choice('midships', 'Midships, forward positive', '船中，向首为正'),
  choice('midships-aft', 'Midships, aft positive', '船中，向尾为正'),
  choice('forward', 'The forward perpendicular, aft positive', '首垂线，向尾为正'),
];
const ORIGIN: Remedy = { option: 'origin', choices: ORIGIN_CHOICES };
const BY_HEAD = choice('head', 'By the head', '首倾');
const BY_STERN = choice('stern', 'By the stern', '尾倾');
export const END_CHOICES = [BY_HEAD, BY_STERN];

const askOrigin = ({ en, zh }: Words) =>
  new FormatError(
    { en: `${en} Say where lengths are measured from.`, zh: `${zh}请指明纵向坐标的原点。` },
    ORIGIN,
  );

const middleOf = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

const cellsOf = (all: readonly Figures[], names: readonly string[]) =>
  all.flatMap((row) => names.filter((name) => name in row).map((name) => ({ row, name, given: row[name] })));

interface Axes {
  readonly lbpM: number;
  readonly origin?: Origin;
  readonly trim?: End;
}

/** Measures every length from the aft perpendicular, and refuses an origin that the figures contradict. */
export function fromAftPerpendicular(
  all: readonly Figures[],
  { hydrostatics, lightship }: { hydrostatics: readonly Figures[]; lightship?: Figures },
  { lbpM, origin }: Axes,
  context: Context,
): void {
  const cells = cellsOf(all, LENGTHWISE);
  const isBare = cells.some(({ given }) => typeof given === 'number' && given !== 0);
  const isElsewhere = cells.some(({ given }) => given instanceof Framed && given.frame !== 'aft');
  if (!origin && isElsewhere && cells.some(({ given }) => typeof given === 'number')) {
    throw askOrigin({
      en: "Some of the booklet's lengths are not from the aft perpendicular, and others do not say.",
      zh: '稳性手册中部分纵向坐标并非自尾垂线量起，其余未作说明。',
    });
  }
  // F and A go with midships, unless the figures are far too great for that.
  const lettered = hydrostatics.flatMap(({ lcbM }) =>
    lcbM instanceof Framed && lcbM.frame === 'lettered' ? lcbM.value : [],
  );
  const share = (middleOf(lettered) ?? 0) / lbpM;
  const lettersFromM = Math.abs(share) < 0.25 ? lbpM / 2 : share > 0 ? 0 : lbpM;
  for (const { row, name, given } of cells) {
    const { value, frame } = given instanceof Framed ? given : { value: Number(given), frame: origin };
    const xM = frame === 'lettered' ? lettersFromM + value : ORIGINS[(frame ?? 'aft') as Origin](value, lbpM);
    row[name] = origin || frame === 'lettered' || xM !== value ? Number(xM.toPrecision(15)) : value;
  }
  for (const row of all) {
    if (Number(row.fromM) > Number(row.toM) && /^(forward|midships-aft)$/.test(origin ?? ''))
      [row.fromM, row.toM] = [row.toM, row.fromM];
  }

  const centres: [number | undefined, Words][] = [
    [middleOf(hydrostatics.map(({ lcbM }) => Number(lcbM))), { en: "The booklet's LCB", zh: '浮心' }],
    [lightship?.lcgM as number | undefined, { en: "The lightship's LCG", zh: '空船重心' }],
  ];
  for (const [xM, { en, zh }] of centres) {
    if (xM === undefined || Math.abs(xM / lbpM - 0.5) <= 0.25) continue;
    throw askOrigin({
      en: `${en} would be ${xM.toFixed(1)} m from the aft perpendicular of a ${lbpM} m ship.`,
      zh: `照此读取，${zh}将距尾垂线 ${xM.toFixed(1)} m，而船长为 ${lbpM} m。`,
    });
  }
  if (!origin && isBare && hydrostatics.length > 0) {
    const words = {
      en: 'x is taken from the aft perpendicular, forward positive. If it is not, say so.',
      zh: '纵向坐标按自尾垂线量起、向首为正读取。如非如此，请指明。',
    };
    context.note(words, undefined, ORIGIN);
  }
}

/** Makes trim positive by the head, and refuses a sign that the figures contradict or do not show. */
export function byTheHead(
  all: readonly Figures[],
  hydrostatics: readonly Figures[],
  { trim }: Axes,
  context: Context,
): void {
  const cells = cellsOf(all, ['trimM']);
  const isBare = cells.some(({ given }) => typeof given === 'number' && given !== 0);
  const isByStern = cells.some(({ given }) => given instanceof Framed && given.frame === 'stern');
  for (const { row, given } of cells) {
    const { value, frame } = given instanceof Framed ? given : { value: Number(given), frame: trim };
    row.trimM = frame === 'stern' ? 0 - value : value;
  }

  // A ship that trims by the head has her buoyancy further forward.
  const rows = hydrostatics as readonly { trimM: number; draughtM: number; lcbM: number }[];
  const byDraught = rows.toSorted((a, b) => a.draughtM - b.draughtM || a.trimM - b.trimM);
  const agreement = byDraught.reduce((sum, row, at) => {
    const before = byDraught[at - 1];
    const isPair = before?.draughtM === row.draughtM && before.trimM !== row.trimM;
    return sum + (isPair ? Math.sign(row.lcbM - before.lcbM) : 0);
  }, 0);
  if (agreement < 0) {
    const words = {
      en: "The booklet's LCB would move aft as she trims by the head.",
      zh: '照此读取，首倾时浮心反而后移。',
    };
    if (!isBare) throw askOrigin(words);
    throw new FormatError(
      {
        en: `${words.en} Either its trim has the other sign, or its lengths run the other way.`,
        zh: `${words.zh}纵倾的正负号或纵向坐标的方向与所设相反。`,
      },
      { option: 'trim', choices: END_CHOICES, example: trim === 'stern' ? 'head' : 'stern' },
    );
  }
  if (isBare && !trim && (agreement === 0 || isByStern)) {
    throw new FormatError(
      { en: 'The booklet does not show which trim is positive.', zh: '无法从稳性手册判断纵倾以何者为正。' },
      { option: 'trim', choices: END_CHOICES },
    );
  }
  if (isBare && !trim) {
    const words = {
      en: 'Trim is taken as positive by the head, which the LCB bears out. If it is not, say so.',
      zh: '纵倾按首倾为正读取，与浮心位置相符。如非如此，请指明。',
    };
    context.note(words, undefined, { option: 'trim', choices: END_CHOICES });
  }
}
