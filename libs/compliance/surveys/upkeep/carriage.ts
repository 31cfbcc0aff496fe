import type { CarriedItem, DataOf } from '#events';
import { fold, rule } from '../../engine/index.js';
import { isChinaDomestic, type Particulars, particulars } from '../../ship/index.js';
import { solasPassengerShip, solasShip } from '../certificates/regimes.js';
import { listOf, nameOf } from '../words.js';

export interface Declaration {
  readonly carriage: DataOf<'carriage.declared'>['carriage'];
  readonly entry: string;
}

export const declarations = fold<Partial<Record<CarriedItem, Declaration>>>({
  name: 'carriage',
  initial: {},
  on: {
    'carriage.declared': (all, { id, data }) => ({
      ...all,
      [data.carriedItem]: { carriage: data.carriage, entry: id },
    }),
  },
});

function documentsOf(ship: Particulars): { items: readonly CarriedItem[]; citation: string } | undefined {
  if (isChinaDomestic(ship) && ship.type === 'ro-ro-passenger') {
    return {
      items: ['muster-list', 'training-manual', 'operations-manual'],
      citation: 'China domestic rules 2020, 9/7.1.1',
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
    citation: 'SOLAS II-1/19.1, III/8, III/35',
  };
}

export const documentsCarried = rule({
  id: 'document.carried',
  title: { en: 'Documents on board', zh: '船上应备文件' },
  citation: 'SOLAS II-1/19.1, III/8, III/35; China domestic rules 2020, 9/7.1.1',
  test:
    'The muster list and training manual; the damage control plan and booklet, on passenger ships and on cargo ships built from 2009; and on a Chinese domestic ' +
    'ro-ro passenger ship, the operations manual. A breach if one is declared missing, and `unknown` while one is not declared.',
  gaps: 'Dry cargo ships of 1992 to 2008 carry a damage control plan under an earlier regulation, which is not checked.',
  assess({ read }) {
    const needed = documentsOf(read(particulars));
    if (!needed) return undefined;
    const { items, citation } = needed;
    const declared = read(declarations);
    const missing = items.filter((item) => declared[item]?.carriage === 'missing');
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
    return {
      status,
      citation,
      message,
      values: { missing, undeclared },
      evidence: items.map((item) => declared[item]?.entry),
    };
  },
});
