import type { Field } from '../cells/field.js';
import { isUnit, isUnitOf } from '../cells/units.js';
import { keyOf, plain, thesaurus } from '../cells/words.js';
import { isRowOfUnits } from '../tables/columns.js';
import { type Column, columnOf, headingKeysOf, type Table, writtenUnitOf } from '../tables/table.js';

/** What booklets call their figures, beyond what any register may. */
const printedAs = thesaurus({
  draughtM: 'draft,d,tm,型吃水',
  draughtAftM: 'draft aft,aft draft,aft draught,draft ap,draught ap,ta,艉吃水',
  draughtForwardM:
    'draft forward,draft fwd,draught fwd,forward draft,forward draught,fwd draft,draft fp,tf,艏吃水',
  displacementT: 'displt,dispt,δ',
  kmtM: 'km transverse,transverse km,kmo,横稳心高度',
  mctTmCm:
    'mtc 1cm,mt 1cm,mt1,mct1,moment to change trim,moment to change trim 1cm,moment to trim,厘米纵倾力矩',
  volumeM3: 'net volume,volnet,vnet,净容积',
  fillPercent: 'full,fill',
  massT: 'capacity',
  inertiaM4: 'imom,inertia moment,transverse inertia,free surface inertia',
  freeSurfaceTm: 'fs moment,fs mom,frsm,free surface',
  densityTM3: 'specific gravity,relative density,rho,ρ,比重',
  grainMomentM4: 'grain moment,grain heeling moment,volumetric heeling moment,vhm,谷物倾侧力矩',
  hold: 'hold name,hold no,cargo hold,货舱',
  momentM4: 'moment,heeling moment,shift moment,移动力矩,倾侧力矩',
  angleDeg:
    'heel,heel angle,angle of heel,angle of flooding,deck edge immersion angle,deck immersion angle,横倾角',
  gmM: 'least gm,gm min,gm minimum,required gm,gm required,gm req,limiting gm,gm limit,gm fluid,gm corrected,gom,最小gm,最小许用gm',
  kgM: 'greatest kg,kg max,max vcg,maximum vcg,vcg max,limiting kg,kg limit,allowable kg,max allowable kg,最大kg,许用重心高度,极限重心高度',
  kgFluidM: 'kg fluid,vcg fluid,kg corrected,kgo,修正后重心高度',
  leverM: 'kn,lever,形状稳性力臂',
  assumedKgM: 'assumed kg,assumed vcg,假定重心高度',
  areaM2:
    'windage,windage area,wind area,lateral area,projected area,sectional area,section area,受风面积,横剖面面积',
  centreM:
    'center,centroid,centre of area,center of area,windage centre,vcg of area,centre height,height of centre,形心高度',
  heightM: 'height,centre above the water,height above water,高度',
  heelDeg: 'heel,heel angle,横倾角',
  truss: 'open truss,桁架',
  belowWaterM: 'below water,centre of lateral resistance,clr,侧向阻力中心',
  mark: 'load line,loadline,line,zone,season,载重线',
  xM: 'x,position,distance,纵向位置',
  fromM: 'from,aft end,x aft,x from,x min,start,起点,后端',
  toM: 'to,fore end,fwd end,x fwd,x fore,x to,x max,end,终点,前端',
  alwaysSlack: 'always slack',
  name: 'condition,loading condition,test condition,工况,装载工况',

  lbpM: 'length bp,length pp,length between perps,lbp length,两柱间长',
  summerDraughtM:
    'summer load draught,summer load draft,draught summer,draft summer,summer load line,夏季载重线吃水',
  'lightship.massT': 'light ship,lightship displacement,lightship mass,light displacement,lwt,空船排水量',
  'lightship.lcgM': 'lightweight lcg,lcg lightship,空船重心纵向位置',
  'lightship.tcgM': 'lightweight tcg,tcg lightship,空船重心横向位置',
  'lightship.vcgM': 'lightweight vcg,vcg lightship,lightship kg,lightweight kg,空船重心高度',
});

const END = 'fwd|forward|fore|aft|stern|head|bow|stbd|starboard|port';

/** Words that say where a figure is measured from, or how, and not what it is. */
const REMARKS = new RegExp(
  [
    '\\b(from|(fwd|forward|aft) of) (the )?(zero pt\\.?|[af]\\.?p\\b\\.?|(aft|forward) perp\\w*|a?midships?|cl\\b|centre ?line|base ?(line)?)',
    `(\\+ ?(ve)?|positive) ?(by |to )?(the )?(${END})\\b|\\b(by |to )?(the )?(${END}) ?(\\+ ?(ve)?|positive)`,
    '\\b(by|to) (the )?(stern|head|starboard|stbd|port)\\b|forward minus aft|aft minus forward',
    '\\babove (the )?(base ?line|base|keel|b\\.?l\\b\\.?|water ?line|w\\.?l\\b\\.?)',
    '\\b(a?midships?|mou?lded|mld\\.?|ext(reme\\b|\\b\\.?)|intact|damaged?|(in )?(sea|salt) ?water|s\\.?w\\b\\.?)',
    '(\\b(at|for) )?(\\b(sg|density|rho)|ρ) ?[=:]? ?\\d[\\d.]*( ?t/m3)?',
    '距(船中|船舯|舯|[尾艉首艏]垂线|基线)',
  ].join('|'),
  'g',
);

/** Units that only a booklet has, or that it spells in its own ways. */
const SPELLINGS: Record<string, string> = {
  knm: 'knm',
  千牛米: 'knm',
  千牛: 'kn',
  吨米: 'tm',
  тм: 'tm',
  mtm: 'tm',
  'mtm/cm': 'tm/cm',
  'mt/cm': 'tm/cm',
  'tm/m': 'tm/m',
};

function unitSpelt(words: readonly string[]): string | undefined {
  const spelling = words
    .join('')
    .replace(/ton(ne)?s?/, 't')
    .replace(/[.·*×^-]/g, '');
  return Object.hasOwn(SPELLINGS, spelling) ? SPELLINGS[spelling] : isUnit(spelling) ? spelling : undefined;
}

export interface Heading {
  /** All that it says, in lower case. */
  readonly text: string;
  /** What it names, without its unit and its remarks. Stacked headings may be read in several ways. */
  readonly stems: readonly string[];
  readonly unit?: string;
}

function split(text: string): { stem: string; unit?: string } {
  const words = text
    .replace(REMARKS, ' ')
    .split(/[\s,;:()[\]]+/)
    .filter(Boolean);
  // In "Max KG" it is a height, and no unit.
  const isHeight = words.at(-1) === 'kg' && !text.includes('(kg)');
  const count = [2, 1].find((last) => !isHeight && words.length > last && unitSpelt(words.slice(-last))) ?? 0;
  const at = words.length - count;
  return { stem: keyOf(words.slice(0, at).join('')), unit: unitSpelt(words.slice(at)) };
}

const headings = new WeakMap<Column, Heading>();

function read({ heading, parts, aside, stated, keys }: Column, below = aside): Heading {
  const isWithin = parts.some((part) => columnOf(part, 0).aside === below || plain(part) === below);
  const text = (plain(heading) + (below && !isWithin ? ` (${below})` : '')).replaceAll('_', ' ');
  const { stem, unit } = split(text);
  const ofParts = parts.length > 1 ? parts.map((part) => split(plain(part)).stem).reverse() : [];
  return { text, unit, stems: stated ? [keys[0]] : [stem, ...ofParts] };
}

export const headingOf = (column: Column): Heading =>
  headings.get(column) ?? headings.set(column, read(column)).get(column)!;

/** A heading such as "Draught (moulded)" has its brackets taken, and its unit in the row below. */
export function withUnitsBelow(table: Table): Table {
  const { head } = table.sheet;
  const below = head[head.indexOf(table.headings.at(-1)!) + 1];
  for (const column of below && isRowOfUnits(below) ? table.columns : []) {
    const unit = plain(below!.cells[column.index] ?? '').replace(/^[([]|[)\]]$|^-+$/g, '');
    if (unit && column.aside && !isUnit(column.aside)) headings.set(column, read(column, unit));
  }
  return table;
}

/** Whether a heading names a field in a booklet's words, with nothing beside but a unit and remarks. */
export function isPrinted(column: Column, field: Field): boolean {
  const { exact, loose } = headingKeysOf(field);
  const lists = [exact, loose, printedAs(field.path)];
  return headingOf(column).stems.some((stem) => lists.some((list) => list.includes(stem)));
}

/** The unit in which a column gives a field. One that cannot be converted is kept, to be refused. */
export function unitOf(column: Column, field: Field): string | undefined {
  if (!field.unit) return undefined;
  return isPrinted(column, field) ? headingOf(column).unit : writtenUnitOf(column, field);
}

/** "Capacity" may head both cubic metres and tonnes. */
export const fitsUnit = (column: Column, field: Field): boolean => {
  const { unit } = headingOf(column);
  return !unit || !field.unit || isUnitOf(field.unit, unit);
};
