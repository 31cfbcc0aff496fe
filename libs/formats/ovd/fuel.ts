import type { Consumer } from '#events';
import { readNumber } from '../cells/numbers.js';
import { FormatError } from '../reading.js';
import { type Fact, fuelTypeOf, type Report } from './report.js';

type Fuel = { bdn: string } | { fuelType: string } | { grade: string };

/**
 * Who burns what each column gives, and whose delivery note it goes by where it has none of its own.
 * Cargo heating, pumps and dynamic positioning are parts of these, and would be counted twice.
 */
const PLANT: Record<string, { consumer: Consumer; noteOf?: string }> = {
  me: { consumer: 'main-engine' },
  ae: { consumer: 'auxiliary' },
  dpp: { consumer: 'auxiliary', noteOf: 'ae' },
  boiler: { consumer: 'boiler', noteOf: 'ae' },
  inertgas: { consumer: 'boiler' },
  igg: { consumer: 'boiler', noteOf: 'ae' },
  gcu: { consumer: 'boiler' },
  incinerator: { consumer: 'boiler' },
};
const GRADES = ['hsfo', 'vlsfo', 'ulsfo'];
const FUELS = `hfo|lfo|mgo|lsmgo|mdo|lpgp|lpgb|lng|m|e|o|methanol|ethanol|${GRADES.join('|')}`;
const CONSUMED = new RegExp(`^(me|ae|boiler|inertgas|incinerator)consumption(${FUELS})$`);
const CONSUMED_OF_NOTE = /^(me|ae|boiler|igg|gcu|dpp)consumption(?:bdn(\d))?$/;
const ON_BOARD = new RegExp(`^(${FUELS})rob$`);
const ON_BOARD_OF_NOTE = /^bdn(\d?)rob$/;

interface Figure {
  readonly fuel: Fuel;
  readonly massT: number;
}
type Burn = Figure & { readonly plant: string };

/** Consumption, both for the whole ship and by consumer, and then what remains, which already allows for it. */
export function fuelFacts(report: Report): Fact[] {
  const burns = burnsIn(report);
  const byConsumer = burns.map((burn) => ({
    ...burn,
    fuel: { ...burn.fuel, consumer: PLANT[burn.plant]!.consumer },
  }));
  return [
    ...totals('fuel.consumed', burns).map((fact) => ({ ...fact, form: 'whole-ship' as const })),
    ...totals('fuel.consumed', byConsumer).map((fact) => ({ ...fact, form: 'by-consumer' as const })),
    ...totals('fuel.sounded', soundingsIn(report)),
  ];
}

function totals(type: 'fuel.consumed' | 'fuel.sounded', figures: readonly Figure[]): Fact[] {
  const facts = new Map<string, Fact>();
  for (const { fuel, massT } of figures) {
    const slot = `${type} ${JSON.stringify(fuel)}`;
    const total = Number(facts.get(slot)?.data.massT ?? 0) + massT;
    facts.set(slot, { slot, type, data: { ...fuel, massT: Number(total.toPrecision(12)) } });
  }
  return [...facts.values()].sort((a, b) => (a.slot < b.slot ? -1 : 1));
}

const matching = (report: Report, pattern: RegExp) =>
  [...new Set(report.table.columns.map(({ keys }) => keys[1]))].flatMap((key) => {
    const match = pattern.exec(key);
    return match ? [match] : [];
  });

const massIn = (report: Report, column: string) =>
  report.read(column, (cell) => {
    const massT = readNumber(cell, { ...report.style, unit: 'T' });
    if (massT < 0) throw new FormatError({ en: 'must not be negative', zh: '不能为负数' });
    return massT;
  });

const ofType = (report: Report, name: string, column: string): Fuel =>
  GRADES.includes(name)
    ? { grade: name }
    : { fuelType: fuelTypeOf(name === 'o' ? (report.text(`${column}type`) ?? '') : name) };

function burnsIn(report: Report): Burn[] {
  const byType = matching(report, CONSUMED).flatMap(([column, plant = '', name = '']) => {
    const massT = massIn(report, column);
    return massT === undefined ? [] : [{ plant, fuel: ofType(report, name, column), massT }];
  });
  const byNote = matching(report, CONSUMED_OF_NOTE).flatMap(([column, plant = '', number = '']) => {
    const noteOf = (whose?: string) => whose && report.text(`${whose}fuelbdn${number}`);
    const [bdn, massT] = [noteOf(plant) ?? noteOf(PLANT[plant]!.noteOf), massIn(report, column)];
    if (bdn) return massT === undefined ? [] : [{ plant, fuel: { bdn }, massT }];
    // With no note beside it, this is a total of the columns by fuel type.
    if (massT && !byType.some((burn) => isOnePlant(burn.plant, plant))) report.unplaced.add(column);
    return [];
  });
  const isRestated = ({ plant, massT }: Burn) =>
    byNote.some((burn) => massT === 0 || isOnePlant(burn.plant, plant));
  return [...byNote, ...byType.filter((burn) => !isRestated(burn))];
}

const isOnePlant = (a: string, b: string) => a.replace('inertgas', 'igg') === b.replace('inertgas', 'igg');

function soundingsIn(report: Report): Figure[] {
  const byType = matching(report, ON_BOARD).map(([column, name = '']) => ({
    column,
    fuel: ofType(report, name, column),
  }));
  const byNote = matching(report, ON_BOARD_OF_NOTE).map(([column, number]) => ({
    column,
    fuel: report.read(`robfuelbdn${number}`, (cell) => ({ bdn: String(cell) })),
  }));
  return [...byType, ...byNote].flatMap(({ column, fuel }) => {
    const massT = massIn(report, column);
    if (massT && !fuel) {
      report.refuse(column, {
        en: 'needs the number of its delivery note in the column for it',
        zh: '需要在对应的列中填写供油单编号',
      });
    }
    return massT === undefined || !fuel ? [] : [{ fuel, massT }];
  });
}
