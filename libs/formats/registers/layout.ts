import { catalogue, type EventType, eventTypes } from '#events';
import { type Field, fieldsOf, isNested } from '../cells/field.js';
import { headingsFor, wordsFor } from '../cells/synonyms.js';
import { keyOf } from '../cells/words.js';
import type { ImportOptions } from '../options.js';
import { FormatError, quoted } from '../reading.js';
import type { Cell, Sheet } from '../tables/sheet.js';
import { type Column, headingKeysOf, Table } from '../tables/table.js';
import { everydayTypes } from './everyday.js';

/** Where a table keeps what one type of event needs. */
export interface Mapping {
  readonly type: EventType;
  readonly id?: Column;
  readonly vessel?: Column;
  readonly time?: Column;
  /** The time of day, where the date stands in another column. */
  readonly clock?: Column;
  readonly bound: readonly { field: Field; column: Column }[];
  /** From `--set`. */
  readonly given: readonly { field: Field; value: string }[];
  readonly missing: readonly Field[];
  /** How many columns the event's own fields take. */
  readonly matched: number;
}

const lastWordOf = (type: EventType) => type.slice(type.indexOf('.') + 1);
const namesOf = (type: EventType) => [type, catalogue[type].title.en, catalogue[type].title.zh].map(keyOf);
const typesByName = new Map(eventTypes.flatMap((type) => namesOf(type).map((key) => [key, type] as const)));

let everyHeading: Set<string> | undefined;

/** Which columns of a register hold what, and which events its rows are. */
export class Layout {
  private readonly mappings = new Map<string, Mapping>();
  private readonly byWord = new Map<string, EventType | undefined>();
  /** The column that says which event each row is. */
  readonly event?: Column;

  private constructor(
    readonly table: Table,
    private readonly options: ImportOptions,
  ) {
    const candidates = headingsFor('event').flatMap((key) => table.find([key]) ?? []);
    const isOfEvents = (cell: Cell) => /^[a-z-]+\.[a-z-]+$/.test(String(cell)) || this.typeCalled(cell);
    this.event = candidates.find((column) => table.sample(column).some(isOfEvents));
    this.mappings.clear();
  }

  /** Takes the row with the most known headings for the header. */
  static of(sheet: Sheet, options: ImportOptions): Layout | undefined {
    everyHeading ??= new Set([
      ...['vessel', 'occurredAt', 'event'].flatMap(headingsFor),
      ...eventTypes.flatMap(fieldsOf).flatMap((field) => Object.values(headingKeysOf(field)).flat()),
    ]);

    const known = (table: Table) =>
      table.columns.filter(({ keys }) => keys.some((key) => everyHeading!.has(key))).length;
    const [best] = [...Table.candidates(sheet, options)].sort((a, b) => known(b) - known(a));
    return best && known(best) > 0 ? new Layout(best, options) : undefined;
  }

  /** An event type by its name or title; or by its last word, such as "closed", if the columns leave one choice. */
  typeCalled(cell: Cell): EventType | undefined {
    const key = keyOf(cell);
    if (!typesByName.has(key) && !this.byWord.has(key)) {
      const called = eventTypes.filter((type) =>
        [keyOf(lastWordOf(type)), ...wordsFor(lastWordOf(type))].includes(key),
      );
      const fitting = called
        .map((type) => this.mappingFor(type))
        .filter((each) => each.missing.length === 0 && each.matched > 0);
      // "Status: Issued" in a list of certificates is a remark, and is true only of some rows.
      const isState = (type: EventType) => wordsFor(lastWordOf(type)).length > 0;
      this.byWord.set(key, fitting.length === 1 && isState(fitting[0]!.type) ? fitting[0]!.type : undefined);
    }
    return typesByName.get(key) ?? this.byWord.get(key);
  }

  /** What each row gives where no column says. */
  implied(): Mapping[] {
    const stated =
      (this.options.type as EventType | undefined) ??
      typesByName.get(keyOf(this.table.sheet.place.sheet ?? ''));
    if (stated) return [this.complete(this.mappingFor(stated))];

    // A door log may have a row for each opening, with the time of its closing beside it.
    const paired = (['door.opened', 'door.closed'] as const).flatMap((type) => {
      const time = this.table.find(headingsFor(type));
      return time ? this.mappingFor(type, time) : [];
    });
    if (paired.length === 2) return paired.map((mapping) => this.complete(mapping));

    const fit = ({ matched, missing }: Mapping) => (matched === 0 ? -Infinity : matched - missing.length / 2);
    const usual = everydayTypes
      .map((type) => this.mappingFor(type))
      .reduce((a, b) => (fit(b) > fit(a) ? b : a));
    const whole = eventTypes
      .map((type) => this.mappingFor(type))
      .filter(({ missing }) => missing.length === 0);
    const most = Math.max(...whole.map(({ matched }) => matched));
    if (most <= usual.matched && usual.matched > 0) return [this.complete(usual)];
    const best = whole.filter(({ matched }) => matched === most && most > 0);
    if (best.length === 1) return best;
    const choice =
      best.length > 0 ? `could be ${best.map(({ type }) => type).join(' or ')}` : 'fit no kind of event';
    throw this.refusal(`the columns ${choice}. Add a column "type", or give --type.`, 'type');
  }

  private complete(mapping: Mapping): Mapping {
    if (mapping.missing.length === 0) return mapping;
    const names = mapping.missing.map(({ path, label }) => (label ? `${path} (${quoted(label.en)})` : path));
    throw this.refusal(
      `${mapping.type} needs a column for ${names.join(', ')}. Add it, or name it with --column HEADING=FIELD. If these are other events, give --type.`,
      'column',
    );
  }

  private refusal(message: string, option: keyof ImportOptions): FormatError {
    return new FormatError(message, option, { row: this.table.header.number });
  }

  mappingFor(type: EventType, time?: Column): Mapping {
    const key = `${type} ${time?.index}`;
    if (!this.mappings.has(key)) this.mappings.set(key, this.map(type, time));
    return this.mappings.get(key)!;
  }

  private map(type: EventType, ownTime?: Column): Mapping {
    const taken = new Set([this.event, ownTime]);
    const take = (keys: readonly string[]) => {
      const column = this.table.find(keys, taken);
      taken.add(column);
      return column;
    };
    const fields = fieldsOf(type);
    const columns = new Map<Field, Column>();
    const bind = (keysOf: (field: Field) => string[]) => {
      for (const field of fields
        .filter((each) => !columns.has(each))
        .sort((a, b) => a.path.split('.').length - b.path.split('.').length)) {
        // Two lists may share a column, as weights and tanks share the mass.
        const ofOtherLists = [...columns].filter(
          ([other]) => field.list && other.list && other.list !== field.list,
        );
        const column =
          take(keysOf(field)) ??
          ofOtherLists.find(([, { keys }]) => keysOf(field).some((key) => keys.includes(key)))?.[1];
        if (column) columns.set(field, column);
      }
    };
    const [id, vessel, stamp] = [take(headingsFor('id')), take(headingsFor('vessel')), take(['occurredat'])];
    bind((field) => headingKeysOf(field).exact);
    bind((field) => headingKeysOf(field).loose);
    const dated = stamp ?? take(headingsFor('occurredAt'));
    const [time, clock] = ownTime
      ? [dated ?? ownTime, dated && ownTime]
      : [dated, stamp ? undefined : take(headingsFor('clock'))];

    const given = (this.options.set ?? []).flatMap(([name, value]) => {
      const field = fields.find((each) => Object.values(headingKeysOf(each)).flat().includes(keyOf(name)));
      return field ? { field, value } : [];
    });
    const present = [...columns.keys(), ...given.map(({ field }) => field)];
    const isCovered = (field: Field) =>
      present.some(({ path }) => `${field.path}.`.startsWith(`${path}.`)) ||
      (field.name === 'completedOn' && time !== undefined) ||
      (isNested(field.schema) && fields.some(({ path }) => path.startsWith(`${field.path}.`)));
    return {
      type,
      id,
      vessel,
      time,
      clock,
      given,
      bound: [...columns]
        .map(([field, column]) => ({ field, column }))
        .sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field)),
      missing: fields.filter((field) => field.required && !isCovered(field)),
      matched: new Set(columns.values()).size,
    };
  }
}

export const columnsOf = ({ id, vessel, time, clock, bound }: Mapping) =>
  [id, vessel, time, clock, ...bound.map(({ column }) => column)].filter((column) => column !== undefined);
