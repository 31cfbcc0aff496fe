import type { CarriedItem, DataOf, Instant } from '#events';
import { type Action, fold, rule } from '../../../engine/index.js';
import { isChinaDomestic, type Particulars, particulars } from '../../../ship/index.js';
import { solasPassengerShip, solasShip } from '../certificates/regimes.js';
import { lapsed } from '../overdue.js';
import { joined, listOf, nameOf, whileIdle } from '../words.js';

export interface Declaration {
  readonly carriage: DataOf<'carriage.declared'>['carriage'];
  readonly entry: string;
  readonly at: Instant;
}

export const declarations = fold<Partial<Record<CarriedItem, Declaration>>>({
  name: 'carriage',
  initial: {},
  on: {
    'carriage.declared': (all, { id, at, data }) => ({
      ...all,
      [data.carriedItem]: { carriage: data.carriage, entry: id, at },
    }),
  },
});

export const declareOnBoard = (carriedItem: CarriedItem): Action => ({
  type: 'carriage.declared',
  data: { carriedItem, carriage: 'on-board' },
});

interface Documents {
  readonly items: readonly CarriedItem[];
  /** Required too, but not asked about: they count once declared missing. */
  readonly unasked: readonly CarriedItem[];
  readonly citation: string;
}

function documentsOf(ship: Particulars): Documents | undefined {
  if (isChinaDomestic(ship) && ship.type === 'ro-ro-passenger') {
    return {
      items: ['muster-list', 'training-manual', 'operations-manual', 'securing-manual'],
      unasked: ['securing-gear-certificates', 'stability-booklet'],
      citation: 'China domestic rules 2020, 9/5.1.2, 5.4.1.1, 7.1.1',
    };
  }
  if (!solasShip(ship)) return undefined;
  const damageControl = solasPassengerShip(ship) || ship.keelLaidOn >= '2009-01-01';
  return {
    items: [
      ...(damageControl ? (['damage-control-plan', 'damage-control-booklet'] as const) : []),
      'muster-list',
      'training-manual',
    ],
    unasked: [
      'stability-booklet',
      'synopsis-record',
      ...(ship.type === 'ro-ro-passenger' ? (['door-procedures'] as const) : []),
    ],
    citation: 'SOLAS II-1/19.1, III/8, III/35',
  };
}

export const documentsCarried = rule({
  id: 'document.carried',
  title: { en: 'Documents on board', zh: '船上应备文件' },
  citation: 'SOLAS II-1/19.1, III/8, III/35; China domestic rules 2020, 9/7.1.1',
  test:
    'The muster list and training manual; the damage control plan and booklet, on passenger ships and on cargo ships built from 2009; and on a Chinese domestic ' +
    'ro-ro passenger ship, the operations and securing manuals. A breach if one is declared missing, and `unknown` while one is not declared. ' +
    'The stability booklet, synopsis record, a ro-ro passenger ship’s door procedures and a domestic one’s securing gear certificates count only once declared missing.',
  reach:
    'A declaration stands until the next. One that goes missing while she is laid up or in dock is `due` until she sails.',
  gaps: 'Dry cargo ships of 1992 to 2008 carry a damage control plan under an earlier regulation, which is not checked.',
  assess(view) {
    const { read } = view;
    const needed = documentsOf(read(particulars));
    if (!needed) return undefined;
    const { items, unasked, citation } = needed;
    const declared = read(declarations);
    const missing = [...items, ...unasked].filter((item) => declared[item]?.carriage === 'missing');
    const undeclared = items.filter((item) => !declared[item]);
    const status = missing.length > 0 ? 'breach' : undeclared.length > 0 ? 'unknown' : 'ok';
    const names = listOf(
      (status === 'breach' ? missing : undeclared).map((item) => nameOf('carriedItem', item)),
    );
    const message = {
      breach: {
        en: `Not on board: ${names.en}. Supply before sailing.`,
        zh: `船上缺少：${names.zh}。请在开航前配齐。`,
      },
      unknown: {
        en: `Declare whether these are on board: ${names.en}.`,
        zh: `请申报船上是否备有：${names.zh}。`,
      },
      ok: { en: 'The required documents are on board.', zh: '船上已备有规定的文件。' },
    }[status];
    const idle = status === 'breach' && missing.every((item) => lapsed(view, declared[item]!.at) === 'due');
    return {
      status: idle ? 'due' : status,
      citation,
      message: joined(message, idle && whileIdle),
      actions: [...missing, ...undeclared].map(declareOnBoard),
      values: { missing, undeclared },
      evidence: [...items, ...missing].map((item) => declared[item]?.entry),
    };
  },
});
