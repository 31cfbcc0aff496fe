import type { Words } from '#events';
import { type Field, fieldsIn, type Schema, schemaOf } from '../cells/field.js';

export const BOOKLET = 'booklet.approved';

/** A grid has a column for each value of one figure, and another figure in its cells. */
export interface Grid {
  readonly across: 'angleDeg' | 'trimM' | 'draughtM' | 'xM';
  readonly holds: string;
  /** Bare numbers could head any grid, so a title or a name must say that it is this one. */
  readonly clue?: RegExp;
}

export interface Kind {
  readonly name: string;
  readonly title: Words;
  /** The fields that it must have. `a|b` is either. */
  readonly needs: readonly string[];
  readonly may: readonly string[];
  readonly grid?: Grid;
  /** With no column of trims, its title gives one. Failing that it is for even keel, or for any trim. */
  readonly trim?: 'even' | 'any';
  /** Each of its rows belongs to a tank or a hold, which a sheet's name may give. */
  readonly owner?: 'tank' | 'hold';
  /** The figures by one of which its rows are ordered. */
  readonly along?: readonly string[];
}

export const LIMITS = ['sea', 'harbour'].flatMap((where) =>
  ['ShearKn', 'HoggingKnM', 'SaggingKnM'].map((what) => where + what),
);

const names = (text: string) => text.split(' ').filter(Boolean);

const kind = (
  name: string,
  [en, zh]: string[],
  needs: string,
  may: string,
  more: Partial<Kind> = {},
): Kind => ({
  name,
  title: { en: en!, zh: zh! },
  needs: names(needs),
  may: names(may),
  ...more,
});

/** A table that may also be printed as a grid. */
const orGrid = (list: Kind, ...grids: Grid[]): Kind[] => [
  list,
  ...grids.map((grid) => {
    const isOther = (name: string) => ![grid.across, grid.holds].some((own) => name.split('|').includes(own));
    return { ...list, grid, needs: list.needs.filter(isOther), may: list.may.filter(isOther) };
  }),
];

const along = ['draughtM'];
const BONJEAN = /bonjean|section(al)? areas?|邦戎|邦金/;
const ofTank = { owner: 'tank', along: ['volumeM3'] } as const;

/** A sheet is the first of these that it can be, so the fullest come first. */
// prettier-ignore
export const KINDS: readonly Kind[] = [
  kind('hydrostatics', ['Hydrostatics', '静水力表'],
    'draughtM displacementT lcbM lcfM kmtM mctTmCm', 'trimM vcbM waterlineLengthM', { trim: 'even', along }),
  kind('testConditions', ['Test conditions', '测试工况'],
    'name displacementT lcgM kgFluidM|vcgM draughtM|draughtAftM gmM', 'tcgM freeSurfaceTm draughtForwardM trimM'),
  kind('tanks', ['Tank tables', '舱容表'],
    'volumeM3 lcgM tcgM vcgM inertiaM4|freeSurfaceTm',
    'tank soundingM ullageM contents densityTM3 fromM toM alwaysSlack trimM massT', { ...ofTank, trim: 'any' }),
  kind('holds', ['Hold tables', '货舱容积表'],
    'volumeM3 lcgM vcgM', 'hold tcgM grainMomentM4 fromM toM massT', { ...ofTank, owner: 'hold' }),
  ...orGrid(kind('shiftMoments', ['Shift of liquids', '液体移动力矩'],
    'volumeM3|fillPercent angleDeg momentM4', 'tank densityTM3', { owner: 'tank' }),
    { across: 'angleDeg', holds: 'momentM4', clue: /shift|moment|移动|力矩/ }),
  ...orGrid(kind('trimmedRows', ['Soundings by trim', '纵倾修正测深表'],
    'soundingM|ullageM volumeM3', 'tank trimM massT', { owner: 'tank', trim: 'any', along: ['soundingM', 'ullageM'] }),
    { across: 'trimM', holds: 'volumeM3', clue: /trim|纵倾/ }),
  kind('windElements', ['Surfaces exposed to wind', '受风构件'], 'shape areaM2 heightM', 'name draughtM heelDeg truss'),
  kind('lateralResistance', ['Centre of lateral resistance', '水下侧向阻力中心'], 'draughtM belowWaterM', '', { along }),
  kind('windage', ['Windage', '受风面积'], 'draughtM areaM2 centreM', '', { along }),
  ...orGrid(kind('bonjean', ['Bonjean areas', '邦戎曲线'], 'xM draughtM areaM2', ''),
    { across: 'draughtM', holds: 'areaM2', clue: BONJEAN }, { across: 'xM', holds: 'areaM2', clue: BONJEAN }),
  kind('limits', ['Strength limits', '强度许用值'], `xM ${LIMITS.join('|')}`, ''),
  kind('lightshipDistribution', ['Lightship distribution', '空船重量分布'], 'fromM toM massT', 'lcgM name vcgM'),
  kind('crossCurves', ['Cross curves', '稳性横交曲线'], 'displacementT|draughtM angleDeg leverM', 'trimM assumedKgM', { trim: 'even' }),
  kind('floodingAngles', ['Flooding angles', '进水角'], 'draughtM angleDeg', 'trimM opening', { trim: 'even', along }),
  kind('deckEdgeAngles', ['Deck-edge angles', '甲板边缘浸水角'], 'draughtM angleDeg', 'trimM', { trim: 'even', along }),
  ...orGrid(kind('minimumGm', ['Least GM', '最小许用 GM'], 'draughtM gmM', 'trimM timber', { trim: 'any', along }),
    { across: 'trimM', holds: 'gmM', clue: /(min|least|limit|requir)\w*\W*gm|gm\W*(min|limit|req)|最小.*gm/ }),
  ...orGrid(kind('maximumKg', ['Greatest KG', '最大许用 KG'], 'draughtM kgM', 'trimM timber', { trim: 'any', along }),
    { across: 'trimM', holds: 'kgM', clue: /(max|greatest|limit|allow)\w*\W*(kg|vcg)|(kg|vcg)\W*(max|limit)|[许极].重心/ }),
  kind('crossCurves', ['Cross curves', '稳性横交曲线'], 'displacementT|draughtM', 'trimM assumedKgM',
    { trim: 'even', along: ['displacementT', 'draughtM'], grid: { across: 'angleDeg', holds: 'knM' } }),
  kind('loadLines', ['Load lines', '载重线'], 'mark draughtM', 'timber'),
  kind('spaces', ['Tanks and holds', '舱室一览'],
    'tank|hold contents|fromM|alwaysSlack', 'toM densityTM3 massT volumeM3 soundingM ullageM fillPercent'),
];

export const kindCalled = (name: string): Kind => KINDS.find((each) => each.name === name)!;

function schemaCalled(name: string, { properties = {}, items }: Schema): Schema | undefined {
  if (Object.hasOwn(properties, name)) return properties[name];
  for (const part of items ? [items] : Object.values(properties)) {
    const found = schemaCalled(name, part);
    if (found) return found;
  }
  return undefined;
}

const fields = new Map<string, Field>();

/** A field of any of the booklet's rows. One that the log does not keep is a number. */
export function fieldCalled(name: string): Field {
  if (!fields.has(name)) {
    const schema = schemaCalled(name, schemaOf(BOOKLET)) ?? { type: 'number' };
    fields.set(name, fieldsIn({ properties: { [name]: schema } }, BOOKLET)[0]!);
  }
  return fields.get(name)!;
}
