import { doubtWords } from '#compliance';
import { type DataOf, faultsInData } from '#events';
import { doubtsInBooklet, doubtsInTanks } from '#naval';
import { put } from '../cells/field.js';
import { readVessel } from '../cells/names.js';
import { readNumber } from '../cells/numbers.js';
import { instantOf, isoOf, readMoment } from '../cells/times.js';
import { isNumeric, readValue } from '../cells/values.js';
import { keyOf } from '../cells/words.js';
import { assertHoldable } from '../limits.js';
import { type Context, faultOf, FormatError, type Place, quoted, type Reading } from '../reading.js';
import type { Sheet } from '../tables/sheet.js';
import { Table, writtenUnitOf } from '../tables/table.js';
import { type Figures, inShipsAxes, withDisplacements } from './axes.js';
import { isCalled, nameIn, particularCalled } from './particulars.js';
import { BOOKLET, type BookletTable } from './tables.js';

/** Gathers a stability booklet from any number of sheets and files, and makes one event of it. */
export class Booklet {
  private readonly particulars: Record<string, unknown> = {};
  private readonly tables = new Map<string, Figures[]>();
  private readonly places = new WeakMap<object, Place>();
  private anglesDeg?: number[];
  private vessel?: string;
  private occurredAt?: string;
  private rows = 0;
  private begun = false;

  constructor(private readonly context: Context) {}

  async *addParticulars(sheet: Sheet): AsyncGenerator<Reading> {
    const { options, fleet } = this.context;
    const table = new Table(sheet, { number: 0, cells: [Number.NaN] }, {});
    const style = await table.styleOf(
      sheet.head.map(nameIn),
      sheet.head
        .map(nameIn)
        .filter((each, at, all) => all.findIndex(({ index }) => index === each.index) === at),
    );
    this.begun = true;
    for (const row of sheet.head) {
      const column = nameIn(row);
      const field = particularCalled(column.keys);
      try {
        table.read(row, column, (cell) => {
          const own = {
            ...style,
            dateOrder: options.dateOrder ?? style.dateOrder,
            decimal: options.decimal ?? style.decimal,
          };
          if (field)
            put(
              this.particulars,
              field.path,
              readValue(cell, field, { ...own, writtenUnit: writtenUnitOf(column, field) }),
            );
          else if (isCalled('occurredAt', column))
            this.occurredAt = isoOf(instantOf(readMoment(cell, own.dateOrder), options.timezone));
          else if (isCalled('vessel', column) && /\d{3}/.test(String(cell)))
            this.vessel = readVessel(cell, fleet);
          else if (row !== sheet.head[0])
            this.context.note(`${quoted(column.heading)} is not used.`, table.placeOf(row));
        });
      } catch (error) {
        yield { fault: faultOf(error, table.placeOf(row)), fatal: true };
      }
    }
  }

  async *addTable({ name, table, bound, levers }: BookletTable): AsyncGenerator<Reading> {
    const numeric = [...bound.filter(({ field }) => isNumeric(field.schema)), ...levers].map(
      ({ column }) => column,
    );
    const style = await table.styleOf([], numeric);
    const rows = this.tables.get(name) ?? this.tables.set(name, []).get(name)!;
    const { file, sheet } = table.sheet.place;
    this.begun = true;
    if (levers.length > 0) {
      const anglesDeg = levers.map(({ angleDeg }) => angleDeg);
      if (String((this.anglesDeg ??= anglesDeg)) !== String(anglesDeg))
        throw new FormatError('has other angles than the cross curves before it');
    }
    // A tank's name, or a trim, is often written only in its first row.
    const carried: Figures = name === 'tanks' ? { tank: sheet ?? file?.replace(/^.*[/\\]|\.\w+$/g, '') } : {};
    if (/^(hydrostatics|crossCurves|.+Angles)$/.test(name)) carried.trimM = 0;
    if ('trimM' in carried && !bound.some(({ field }) => field.name === 'trimM')) {
      this.context.note('has no column of trims, and is taken for even keel.', table.sheet.place);
    }
    for await (const row of table.rows(this.context)) {
      assertHoldable(++this.rows);
      // The second line of a grid's corner.
      if (
        levers.length > 0 &&
        row.number === table.header.number + 1 &&
        !row.cells.some((cell) => /\d/.test(String(cell)))
      )
        continue;
      try {
        table.assertAligned(row);
        const figures: Figures = {};
        for (const { field, column } of bound) {
          const own = { ...style, writtenUnit: writtenUnitOf(column, field) };
          const value = table.read(row, column, (cell) => readValue(cell, field, own)) ?? carried[field.name];
          if (value !== undefined) figures[field.name] = value;
          else if (field.required)
            throw new FormatError(`${column.heading} is required`, undefined, table.placeOf(row, column));
          if (field.name in carried) carried[field.name] = value;
        }
        if (levers.length > 0)
          figures.knM = levers.map(({ column }) =>
            table.read(row, column, (cell) => readNumber(cell, { ...style, maximum: 100 })),
          );
        this.places.set(rows[rows.push({ ...carried, ...figures }) - 1]!, table.placeOf(row));
      } catch (error) {
        yield { fault: faultOf(error, table.placeOf(row)) };
      }
    }
  }

  *finish(): Generator<Reading> {
    if (!this.begun) return;
    const { options } = this.context;
    for (const [name, value] of options.set ?? []) {
      const field = particularCalled([keyOf(name)]);
      if (!field) throw new FormatError(`--set ${quoted(name)} is not one of a booklet's particulars`, 'set');
      try {
        put(this.particulars, field.path, readValue(value, field, { decimal: 'point' }));
      } catch (error) {
        throw new FormatError(`--set ${field.path} ${quoted(value)} ${faultOf(error, {}).message}`, 'set');
      }
    }
    inShipsAxes(this.particulars, this.tables, this.context);
    const data = this.assembled();
    const placeOf = (path: string) => {
      let [node, place]: [unknown, Place | undefined] = [{ data }, undefined];
      for (const step of path.split(/[.[\]]+/)) {
        node = (node as Record<string, unknown> | undefined)?.[step];
        place = this.places.get(node as object) ?? place;
      }
      return place;
    };
    this.noteDoubts(data, placeOf);

    const [vessel, occurredAt] = [this.vessel ?? options.vessel, this.occurredAt ?? options.at];
    const lacking = faultsInData(BOOKLET, data, []).filter(
      ({ field, message }) => message === 'is required' && !field.includes('['),
    );
    for (const { field } of lacking) {
      const isTable = field === 'hydrostatics' || field === 'crossCurves';
      const flags =
        field === 'lightship'
          ? 'lightship.massT=, lightship.lcgM=, lightship.tcgM= and lightship.vcgM='
          : `${field}=`;
      const advice = isTable
        ? 'Give all its files in one import.'
        : `Add it to a sheet of particulars, or give --set ${flags}`;
      yield {
        fault: { message: `The booklet has no ${field}. ${advice}`, option: isTable ? undefined : 'set' },
      };
    }
    if (!vessel)
      yield { fault: { message: 'The booklet names no vessel. Give --vessel.', option: 'vessel' } };
    if (!occurredAt)
      yield { fault: { message: 'The booklet has no date of approval. Give --at.', option: 'at' } };
    if (lacking.length === 0 && vessel && occurredAt)
      yield { event: { vessel, type: BOOKLET, occurredAt, data }, place: {}, placeOf };
  }

  private assembled(): Record<string, unknown> {
    const {
      crossCurves,
      tanks: tankRows,
      ...tables
    } = Object.fromEntries([...this.tables].sort(([a], [b]) => (a < b ? -1 : 1)));
    const tanks = new Map<unknown, Figures & { rows: Figures[] }>();
    for (const row of tankRows ?? []) {
      const tank = tanks.get(row.tank) ?? tanks.set(row.tank, { tank: row.tank, rows: [] }).get(row.tank)!;
      for (const name of ['tank', 'contents', 'densityTM3'].filter((each) => each in row)) {
        tank[name] = row[name];
        delete row[name];
      }
      if (tank.rows.push(row) === 1) this.places.set(tank, this.places.get(row)!);
    }
    if (crossCurves && tables.hydrostatics)
      withDisplacements(crossCurves, tables.hydrostatics, (row) => this.places.get(row));
    return {
      ...this.particulars,
      ...tables,
      ...(crossCurves && { crossCurves: { anglesDeg: this.anglesDeg, rows: crossCurves } }),
      ...(tankRows && { tanks: [...tanks.values()] }),
    };
  }

  /** Tanks can be doubted by themselves, so they are even where the rest is yet to come. */
  private noteDoubts(data: Record<string, unknown>, placeOf: (path: string) => Place | undefined): void {
    const booklet = data as DataOf<typeof BOOKLET>;
    const faults = faultsInData(BOOKLET, data, []);
    if (faults.some(({ field }) => field.startsWith('tanks'))) return;
    for (const doubt of faults.length === 0 ? doubtsInBooklet(booklet) : doubtsInTanks(booklet)) {
      this.context.note(`doubtful figure in ${doubtWords(doubt).en}`, placeOf(`data.${doubt.row}`));
    }
  }
}
