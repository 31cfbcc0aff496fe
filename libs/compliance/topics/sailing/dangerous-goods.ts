import type { DataOf, Words } from '#events';
import {
  type Action,
  type ByName,
  fold,
  rule,
  type Verdict,
  type View,
  without,
} from '../../engine/index.js';
import { declareAgain } from '../design/declarations.js';
import { type Space, spaces } from '../design/vehicle-decks.js';
import { failure } from '../lashing/vehicles.js';

type Consignment = DataOf<'dangerous-goods.loaded'> & { readonly entry: string };

export const consignments = fold<ByName<Consignment>>({
  name: 'dangerousGoods',
  initial: {},
  on: {
    'dangerous-goods.loaded': (all, { id, data }) => ({ ...all, [data.consignment]: { ...data, entry: id } }),
    'dangerous-goods.discharged': (all, { data }) => without(all, data.consignment),
  },
});

const LOW_FLASHPOINT_UNDER_C = 23;
const FROM_MACHINERY_M = 3;
const ENCLOSED: readonly Space['kind'][] = ['closed-ro-ro', 'special-category', 'hold'];

/** What a test cannot be decided without. */
type Gap = 'space' | 'permittedClasses' | 'flashpointC' | 'machineryM';

const isLiquid = ({ liquid, flashpointC }: Consignment) => liquid ?? flashpointC !== undefined;

function isForOpenAirOnly(goods: Consignment): boolean | Gap {
  const { imdgClass, subsidiary = [], flashpointC } = goods;
  if (imdgClass === '2.3') return subsidiary.includes('2.1');
  if (imdgClass !== '4.3' || !isLiquid(goods)) return imdgClass === '5.2';
  return flashpointC === undefined ? 'flashpointC' : flashpointC < LOW_FLASHPOINT_UNDER_C;
}

interface Test {
  readonly reason: string;
  readonly citation: string;
  readonly fails: (goods: Consignment, space?: Space) => boolean | Gap;
  readonly why: Words;
}

const TESTS: readonly Test[] = [
  {
    reason: 'enclosed',
    citation: 'SOLAS II-2/19, table 19.3, notes 16, 20 and 21',
    fails: (goods, space) =>
      space ? ENCLOSED.includes(space.kind) && isForOpenAirOnly(goods) : isForOpenAirOnly(goods) && 'space',
    why: {
      en: 'these goods are barred under deck and in enclosed ro-ro spaces',
      zh: '此类货物禁止在甲板下或闭式滚装处所内堆装',
    },
  },
  {
    reason: 'machinery',
    citation: 'SOLAS II-2/19, table 19.3, note 12',
    fails: ({ imdgClass, machineryM }) =>
      imdgClass.startsWith('1') &&
      imdgClass !== '1.4S' &&
      (machineryM === undefined ? 'machineryM' : machineryM < FROM_MACHINERY_M),
    why: {
      en: `explosives must stand ${FROM_MACHINERY_M} m from a machinery space`,
      zh: `爆炸品距机器处所应至少 ${FROM_MACHINERY_M} 米`,
    },
  },
  {
    reason: 'not-permitted',
    citation: 'SOLAS II-2/19.4',
    fails({ imdgClass, limitedQuantity }, space) {
      if (limitedQuantity || imdgClass === '6.2' || imdgClass === '7') return false;
      if (!space?.permittedClasses) return space ? 'permittedClasses' : 'space';
      // A class on the list stands for its divisions.
      return !space.permittedClasses.some((listed) => imdgClass.startsWith(listed));
    },
    why: {
      en: 'her document of compliance does not list that class for the space',
      zh: '危险货物适装证书未准许该处所载运此类别',
    },
  },
];

const NEEDED: Record<Gap, Words> = {
  space: { en: 'register that space, or correct its name', zh: '登记该处所，或更正其名称' },
  permittedClasses: {
    en: 'give the classes that her document of compliance lists for that space',
    zh: '填写危险货物适装证书准许该处所载运的类别',
  },
  flashpointC: { en: 'give its flashpoint', zh: '填写其闪点' },
  machineryM: { en: 'give its distance from a machinery space', zh: '填写其距机器处所的距离' },
};

function verdictOn({ read }: View, goods: Consignment): Verdict {
  const { entry, ...loaded } = goods;
  const { consignment, imdgClass, space: where } = loaded;
  const space = read(spaces).find((one) => one.space === where);
  const results = TESTS.map(({ fails }) => fails(goods, space));
  const failed = TESTS[results.indexOf(true)];
  const about = {
    subject: consignment,
    values: { imdgClass, space: where, reason: failed?.reason ?? null },
    evidence: [entry, space?.entry],
  };
  if (failed) {
    return {
      ...about,
      status: read(failure),
      citation: failed.citation,
      message: {
        en: `Class ${imdgClass} may not stay where it is in "${where}": ${failed.why.en}. Refuse it, or stow it elsewhere.`,
        zh: `第 ${imdgClass} 类货物不得堆装于“${where}”的现位置：${failed.why.zh}。请拒载，或另行堆装。`,
      },
      actions: [
        { type: 'dangerous-goods.discharged', data: { consignment } },
        { type: 'dangerous-goods.loaded', data: { ...loaded, space: undefined, machineryM: undefined } },
      ],
    };
  }
  const gap = results.find((result) => typeof result === 'string');
  if (!gap) {
    const isSolid = imdgClass === '4.3' && !isLiquid(goods);
    const message = {
      en: `Class ${imdgClass}${isSolid ? ', as a solid,' : ''} may be stowed in "${where}". Segregation is not checked.`,
      zh: `第 ${imdgClass} 类货物${isSolid ? '（按固体）' : ''}可堆装于“${where}”。未核查隔离要求。`,
    };
    return { ...about, status: 'ok', message };
  }
  const again: Action = { type: 'dangerous-goods.loaded', data: loaded };
  const registering: Action = space
    ? declareAgain('space.registered', space)
    : { type: 'space.registered', data: { space: where } };
  return {
    ...about,
    status: 'unknown',
    message: {
      en: `To check class ${imdgClass} in "${where}", ${NEEDED[gap].en}.`,
      zh: `核查“${where}”内的第 ${imdgClass} 类货物，请${NEEDED[gap].zh}。`,
    },
    actions: gap === 'space' || gap === 'permittedClasses' ? [registering, again] : [again],
  };
}

export const dangerousGoodsStowage = rule({
  id: 'dangerous-goods.stowage',
  title: { en: 'Stowage of dangerous goods', zh: '危险货物堆装' },
  citation: 'SOLAS II-2/19; HSC Code 7.17; China domestic rules 2020, 9/4.3.9.7(3)',
  test: 'Class 5.2, class 2.3 with a subsidiary risk of 2.1, and class 4.3 liquids that flash below 23 °C stay out of holds and enclosed ro-ro spaces (`enclosed`). Class 1, except 1.4S, stands 3 m from machinery spaces (`machinery`). Each class is one that her document of compliance lists for the space, except 6.2, 7, and limited or excepted quantities (`not-permitted`). A failure is `due` in port and a breach at sea. A space, list or figure that is needed and not on record is `unknown`.',
  reach:
    'A consignment is aboard until it is discharged, and logging it again moves it. It is judged again whenever its space is registered again or withdrawn.',
  gaps: 'The IMDG Code’s segregation, stowage categories and limits for passenger ships are not checked, nor are subsidiary risks against the list. Class 4.3 is taken as a solid unless it is logged as a liquid or has a flashpoint.',
  assess: (view) => Object.values(view.read(consignments)).map((goods) => verdictOn(view, goods)),
});
