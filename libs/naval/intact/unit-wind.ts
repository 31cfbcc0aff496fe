import { along, groupsOf, spanOf, sumOf, tabulated } from './interpolation.js';

export type UnitKind = 'surface' | 'self-elevating' | 'column-stabilised';

/** IS Code B/2.6.2.4. */
export const UNIT_WIND_M_S = { operating: 36, transit: 36, storm: 51.5, sheltered: 25.8 } as const;
export type UnitMode = keyof typeof UNIT_WIND_M_S;

/** Table B/2.6.2.3-1. */
const SHAPE_COEFFICIENTS = {
  spherical: 0.4,
  cylindrical: 0.5,
  flat: 1,
  'clustered-houses': 1.1,
  wires: 1.2,
  derrick: 1.25,
  'exposed-beams': 1.3,
  'small-parts': 1.4,
  isolated: 1.5,
} as const;

/** Table B/2.6.2.3-2: from each height up to the next. */
// prettier-ignore
const HEIGHT_COEFFICIENTS = [
  [0, 1], [15.3, 1.1], [30.5, 1.2], [46, 1.3], [61, 1.37], [76, 1.43], [91.5, 1.48], [106.5, 1.52], [122, 1.56],
  [137, 1.6], [152.5, 1.63], [167.5, 1.67], [183, 1.7], [198, 1.72], [213.5, 1.75], [228.5, 1.77], [244, 1.79], [256, 1.8],
] as const;

const AIR_KG_M3 = 1.222;
/** An open truss counts this share of one face's outline (B/2.6.2.5). */
const TRUSS = 0.6;

export interface WindElement {
  readonly shape: keyof typeof SHAPE_COEFFICIENTS;
  readonly areaM2: number;
  /** Of its centre, above the water. */
  readonly heightM: number;
  readonly truss?: boolean;
}

/** The figures of B/2.6.4.3, at the survival draught. */
export interface TwinPontoons {
  readonly survivalDraughtM: number;
  readonly freeboardM: number;
  readonly bmM: number;
  readonly waterplaneM2: number;
  readonly waterplaneInertiaM4: number;
  readonly pontoonLengthM: number;
  readonly pontoonSpacingM: number;
  readonly columnSpacingM: number;
  readonly columnsM3: number;
  readonly pontoonsM3: number;
  readonly buoyantM3: number;
  /** The opening that floods first: above the water, and out from the axis of heel. */
  readonly downfloodingHeightM: number;
  readonly downfloodingOffsetM: number;
}

/** A drilling unit's windage, about her worst axis. */
export interface UnitTables {
  /** Elements with one draught and heel make up her whole windage there. With no draught, it is the summer draught. */
  readonly windElements?: readonly (WindElement & {
    readonly draughtM?: number;
    readonly heelDeg?: number;
  })[];
  /** The centre of lateral resistance. Left out, it is at half her draught. */
  readonly lateralResistance?: readonly { readonly draughtM: number; readonly belowWaterM: number }[];
  readonly twinPontoons?: TwinPontoons;
}

export const effectiveAreaM2 = ({ shape, areaM2, heightM, truss }: WindElement): number =>
  SHAPE_COEFFICIENTS[shape] *
  (HEIGHT_COEFFICIENTS.findLast(([fromM]) => heightM >= fromM)?.[1] ?? 1) *
  (truss ? TRUSS : 1) *
  areaM2;

/** B/2.6.2.3 and 2.6.2.6. */
export const windMomentKnM = (
  elements: readonly WindElement[],
  belowWaterM: number,
  windMS: number,
): number =>
  ((0.5 * AIR_KG_M3 * windMS ** 2) / 1000) *
  sumOf(elements, (element) => effectiveAreaM2(element) * (element.heightM + belowWaterM));

type Unit = UnitTables & { readonly lbpM: number; readonly summerDraughtM: number };

const sortedGroups = <Row>(rows: readonly Row[], key: (row: Row) => number) =>
  [...groupsOf(rows, key)].sort(([a], [b]) => a - b);

/** Her windage at one draught. It is level beyond the last heel listed, which is `lastDeg`. */
export function unitWindageAt(unit: Unit, draughtM: number) {
  if (!unit.windElements?.length) return undefined;
  const span = spanOf(
    sortedGroups(unit.windElements, (row) => row.draughtM ?? unit.summerDraughtM),
    ([atM]) => atM,
    draughtM,
  );
  const resistance = (unit.lateralResistance ?? []).toSorted((a, b) => a.draughtM - b.draughtM);
  const belowWaterM =
    resistance.length > 0
      ? tabulated(
          resistance.map((row) => [row.draughtM, row.belowWaterM]),
          draughtM,
        )
      : draughtM / 2;

  // Lighter than any table, everything stands higher, over a strip of flat side.
  const riseM = Math.max(0, -span.beyond);
  const risen = (elements: readonly WindElement[]): WindElement[] => [
    ...elements.map((element) => ({ ...element, heightM: element.heightM + riseM })),
    { shape: 'flat', areaM2: unit.lbpM * riseM, heightM: riseM / 2 },
  ];
  const byHeel = ([, rows]: typeof span.from) => sortedGroups(rows, (row) => row.heelDeg ?? 0);
  const tables = { ...span, from: byHeel(span.from), to: byHeel(span.to) };

  /** Any sum over the elements, as a function of heel. */
  const curveOf = (sum: (elements: readonly WindElement[]) => number) => {
    const pointsOf = (table: typeof tables.from) =>
      table.map(([deg, rows]) => [deg, sum(risen(rows))] as const);
    const points = { ...span, from: pointsOf(tables.from), to: pointsOf(tables.to) };
    return (angleDeg: number) => along(points, (table) => tabulated(table, angleDeg));
  };
  return {
    lastDeg: Math.min(tables.from.at(-1)![0], tables.to.at(-1)![0]),
    momentKnM: (windMS: number) => curveOf((elements) => windMomentKnM(elements, belowWaterM, windMS)),
    /** Upright: the effective area times its height above the water. */
    areaMomentM3: curveOf((elements) => sumOf(elements, (each) => effectiveAreaM2(each) * each.heightM))(0),
  };
}
