import { type Cell, isBlank } from '../cells/cell.js';
import type { Field } from '../cells/field.js';
import { readNumber } from '../cells/numbers.js';
import { isNumeric, type Style } from '../cells/values.js';
import { assertHoldable } from '../limits.js';
import { faultOf, FormatError, quoted, type Reading } from '../reading.js';
import { filledCells, type Row } from '../tables/sheet.js';
import type { Column } from '../tables/table.js';
import { type Figures, Framed } from './axes.js';
import type { BookletTable } from './bind.js';
import type { Draft, Part } from './draft.js';
import { lettered, readFigure } from './figures.js';
import { headingOf } from './headings.js';
import { LIMITS } from './kinds.js';
import { markIn } from './load-lines.js';
import * as titles from './titles.js';

const FOOTNOTE = /^([-+]?[\d.,]+) ?[*^†‡]+$/;
const WITH_TIMBER = /timber|lumber|木材/;
const WITHOUT_TIMBER = /\b(without|no|excl\w*) (deck )?(timber|lumber)|[不无].{0,2}木材/;

/** Reads the rows of one table into a draft, in a part for each title among them. */
export class TableReader {
  private style!: Style;
  /** A tank's name, or a trim, is often written only in its first row or over it. */
  private carried: Figures = {};
  private part?: Part;
  private readonly withLetters = new Set<Column>();
  private readonly name?: string;

  constructor(
    private readonly found: BookletTable,
    private readonly draft: Draft,
  ) {
    this.name = titles.nameOf(found.table);
  }

  async *read(): AsyncGenerator<Reading> {
    const { table, bound, across } = this.found;
    const numeric = bound.filter(({ field }) => isNumeric(field.schema));
    const columns = [...numeric, ...across].map(({ column }) => column);
    this.style = await table.styleOf([], columns);
    const rows: Row[] = [];
    for await (const row of table.rows(this.draft.context)) {
      assertHoldable((this.draft.rowCount += Math.max(1, this.found.kind.grid?.clue ? across.length : 1)));
      rows.push(row);
    }
    if (rows.length === 0) return;
    for (const { field, column } of numeric) {
      const hasLetter = (row: Row) =>
        lettered(row.cells[column.index] ?? '', this.beside(row, column), field)[1];
      if (rows.some(hasLetter)) this.withLetters.add(column);
    }
    const filled = across.filter(({ column }) => rows.some(({ cells }) => !isBlank(cells[column.index])));
    const hasFigures = ({ cells }: Row) => columns.filter(({ index }) => /^\W*\d/.test(String(cells[index])));
    this.begin(rows.some((row) => hasFigures(row).length === 0 && titles.spaceIn(row)));
    for (const row of rows) {
      try {
        if (hasFigures(row).length < 2 && this.isTitle(row, hasFigures(row).length > 0)) continue;
        table.assertAligned(row);
        for (const figures of this.spread(row, this.figuresIn(row), filled)) this.add(figures, row);
      } catch (error) {
        yield { fault: faultOf(error, table.placeOf(row)) };
      }
    }
  }

  private has = (name: string) =>
    this.found.kind.grid?.across === name || this.found.bound.some(({ field }) => field.name === name);

  private begin(hasSections: boolean): void {
    const { kind, table, bound } = this.found;
    const { carried, draft, name } = this;
    const words = [
      ...table.title.map(titles.textOf),
      ...bound.map(({ column }) => headingOf(column).text),
    ].join('|');
    const stated = kind.trim && draft.stated(name, 'trimM');
    if (typeof stated === 'number' && !this.has('trimM')) carried.trimM = new Framed(stated, 'head');
    else if (kind.trim && !this.has('trimM')) carried.trimM = titles.trimOf(table);
    if (kind.trim === 'even' && carried.trimM === undefined) {
      carried.trimM = 0;
      const note = {
        en: 'has no column of trims, and is taken for even keel.',
        zh: '没有纵倾列，按平浮读取。',
      };
      if (!this.has('trimM')) draft.context.note(note, table.sheet.place);
    }
    if (kind.owner) {
      const inTitle = table.title.map(titles.spaceIn).findLast(Boolean);
      const isTrimmed = titles.sizeOf((carried.trimM as titles.Trim | undefined) ?? 0) > 0;
      const own = isTrimmed ? titles.withoutTrim(name ?? '') : name;
      carried[kind.owner] = hasSections || kind.name !== 'tanks' ? (inTitle ?? own) : own;
      carried.tabledDensityTM3 = titles.densityIn(words);
    }
    if (kind.name === 'floodingAngles') carried.opening = draft.stated(name, 'opening');
    if (kind.name !== 'crossCurves') return;
    carried.assumedKgM = titles.assumedKgIn(words);
    const clues = titles.cluesTo(table).toLowerCase();
    if (!WITH_TIMBER.test(clues) || WITHOUT_TIMBER.test(clues)) return;
    carried.timber = true;
    carried.stackM3 = Number(/(\d[\d,]*) ?(m3|m³|立方米)/.exec(clues)?.[1]?.replaceAll(',', '')) || undefined;
  }

  /** Takes a row that is no row of figures: a new trim or tank, or a further line of the headings. */
  private isTitle(row: Row, hasFigure: boolean): boolean {
    const { kind, table } = this.found;
    const text = titles.textOf(row);
    const trim = kind.trim && titles.trimIn(text);
    const space = kind.owner && titles.spaceIn(row);
    const density = kind.owner && titles.densityIn(text);
    if (space) Object.assign(this.carried, { [kind.owner]: space, tabledDensityTM3: undefined });
    if (trim !== undefined) this.carried.trimM = trim;
    if (density) this.carried.tabledDensityTM3 = density;
    if (space || trim !== undefined) this.part = undefined;
    if (space || trim !== undefined || density) return true;
    const isSecondLine = !this.part && row.number <= table.headings.at(-1)!.number + 2;
    const isUnits = filledCells(row).every((cell) =>
      /^[([].*[)\]]$|^\p{L}{1,2}\d?$|\/cm$/u.test(String(cell)),
    );
    return !hasFigure && kind.name !== 'spaces' && (isSecondLine || isUnits) && !/\d\d|\d[.,]/.test(text);
  }

  private beside({ cells }: Row, { index }: Column): Cell | undefined {
    return this.found.bound.some(({ column }) => column.index === index + 1) ? undefined : cells[index + 1];
  }

  private withoutFootnote(cell: Cell, row: Row, column: Column): Cell {
    const [, figure] = FOOTNOTE.exec(String(cell)) ?? [];
    if (figure === undefined) return cell;
    const words = { en: `${quoted(cell)} is read as ${figure}.`, zh: `${quoted(cell)} 按 ${figure} 读取。` };
    this.draft.context.note(words, this.found.table.placeOf(row, column));
    return figure;
  }

  private valueIn(row: Row, field: Field, column: Column): unknown {
    return this.found.table.read(row, column, (given) => {
      const cell = isNumeric(field.schema) ? this.withoutFootnote(given, row, column) : given;
      const beside = this.beside(row, column);
      const value = readFigure(cell, beside, field, column, this.style);
      if (!this.withLetters.has(column) || lettered(cell, beside, field)[1]) return value;
      if (titles.sizeOf(value as titles.Trim) === 0)
        return readFigure(cell, field.name === 'tcgM' ? 'S' : 'F', field, column, this.style);
      throw new FormatError({
        en: 'has no letter for its side, as others in its column have',
        zh: '未像同列其他数值那样标明前后或左右',
      });
    });
  }

  private figuresIn(row: Row): Figures {
    const { kind, table, bound } = this.found;
    const figures: Figures = {};
    for (const { field, column } of bound) {
      const { name } = field;
      const value = name === 'mark' ? table.meant(row.cells[column.index]) : this.valueIn(row, field, column);
      if (isBlank(value as Cell)) continue;
      // Shear may be limited in each sense, and sagging is often printed as negative.
      const least = () => Math.min(Math.abs(Number(value)), Number(figures[name] ?? Infinity));
      const stricter = (name === 'gmM' ? Math.max : Math.min)(Number(value), Number(figures[name]));
      figures[name] = LIMITS.includes(name) ? least() || figures[name] : name in figures ? stricter : value;
      if (name === kind.owner || (name === 'trimM' && kind.trim === 'even')) this.carried[name] = value;
      if (name === 'centreM' && /above (the )?w|距水线/.test(headingOf(column).text))
        figures.centreM = Number((Number(value) + Number(figures.draughtM)).toPrecision(15));
      if (name === 'momentM4') figures.isWeight = headingOf(column).unit === 'tm';
    }
    for (const either of kind.name === 'spaces' ? kind.needs.slice(0, 1) : kind.needs) {
      const own = bound.filter(({ field }) => either.split('|').includes(field.name));
      if (own.some(({ field }) => field.name in figures)) continue;
      const { column } = own[0]!;
      const words = { en: `${column.heading} is required`, zh: `${column.heading} 为必填项` };
      throw new FormatError(words, undefined, table.placeOf(row, column));
    }
    return { ...this.carried, ...figures };
  }

  /** A row of a grid is a row for each of its cells. */
  private spread(row: Row, figures: Figures, columns: BookletTable['across']): Figures[] {
    const { kind, table } = this.found;
    if (kind.name === 'loadLines') return markIn(figures);
    if (!kind.grid) return [figures];
    const style = { ...this.style, maximum: kind.name === 'crossCurves' ? 100 : undefined };
    const cells = columns.map(({ value, column }) => ({
      at: value,
      column,
      figure: table.read(row, column, (cell) => readNumber(this.withoutFootnote(cell, row, column), style)),
    }));
    if (kind.name === 'crossCurves') {
      const blank = cells.find(({ figure }) => figure === undefined)?.column;
      const words = {
        en: `has no lever under ${quoted(blank?.heading)}`,
        zh: `${quoted(blank?.heading)} 列缺少力臂`,
      };
      if (blank) throw new FormatError(words, undefined, table.placeOf(row, blank));
      const sorted = cells.toSorted((a, b) => Number(a.at) - Number(b.at));
      return [{ ...figures, anglesDeg: sorted.map(({ at }) => at), knM: sorted.map(({ figure }) => figure) }];
    }
    const words = `${titles.cluesTo(table)} ${table.headings.map(titles.textOf).join(' ')}`;
    const { across, holds } = kind.grid;
    const more = {
      ...(holds === 'momentM4' && { isWeight: /\b(t|tonnes?) ?[.·*-]? ?m\b(?!\^?3)|吨·?米/.test(words) }),
      ...(holds === 'volumeM3' && {
        correctedIn: /(?:correction|修正)[^|]*?(\b[cm]m\b|[厘毫]米)/.exec(words)?.[1],
      }),
    };
    return cells.flatMap(({ at, figure }) =>
      figure === undefined ? [] : { ...figures, ...more, [across]: at, [holds]: figure },
    );
  }

  private add(given: Figures, row: Row): void {
    const { kind, table } = this.found;
    const figures = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    if (!this.part) {
      const isTitled = !this.has('trimM');
      this.part = { kind, name: this.name, place: table.placeOf(row), rows: [], isTitled };
      this.draft.parts.push(this.part);
    }
    this.part.rows.push(figures);
    this.draft.places.set(figures, table.placeOf(row));
  }
}
