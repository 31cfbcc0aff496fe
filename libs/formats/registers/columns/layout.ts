import { catalogue, type EventType, eventTypes } from '#events';
import type { Cell } from '../../cells/cell.js';
import { headingsFor, wordsFor } from '../../cells/synonyms.js';
import { widerHeadingsFor } from '../../cells/wider-headings.js';
import { keyOf } from '../../cells/words.js';
import { FormatError, quoted } from '../../reading.js';
import type { Column, Table } from '../../tables/table.js';
import { everydayTypes } from './everyday.js';
import { type Mapping, mappingOf } from './mapping.js';
import { columnsFor, typesAmong } from './remedies.js';

const lastWordOf = (type: EventType) => type.slice(type.indexOf('.') + 1);
const namesOf = (type: EventType) => [type, catalogue[type].title.en, catalogue[type].title.zh].map(keyOf);
const typesByName = new Map(eventTypes.flatMap((type) => namesOf(type).map((key) => [key, type] as const)));

/** A log may have a row for each opening or port call, with the time of its end beside it. */
const PAIRS = [
  ['door.opened', 'door.closed'],
  ['voyage.arrived', 'voyage.departed'],
] as const;

/** Registers that have no template among the everyday ones, but outrank the rarer events if they are whole. */
const ALSO_USUAL = ['inspection.completed', 'service.completed'] as const;

/** Which events the rows of a register are, and which columns hold what. */
export class Layout {
  private readonly mappings = new Map<string, Mapping>();
  private readonly byWord = new Map<string, EventType | undefined>();
  /** The column that says which event each row is. */
  readonly event?: Column;

  constructor(readonly table: Table) {
    const candidates = [...headingsFor('event'), ...widerHeadingsFor('event')].flatMap(
      (key) => table.find([key]) ?? [],
    );
    const isOfEvents = (cell: Cell) => /^[a-z-]+\.[a-z-]+$/.test(String(cell)) || this.typeCalled(cell);
    this.event = candidates.find((column) => table.sample(column).some(isOfEvents));
    this.mappings.clear();
    this.byWord.clear();
  }

  /** An event type by its name or title; or by its last word, such as "closed", if the columns leave one choice. */
  typeCalled(cell: Cell): EventType | undefined {
    const key = keyOf(cell);
    if (!typesByName.has(key) && !this.byWord.has(key)) {
      const called = eventTypes.filter((type) =>
        [keyOf(lastWordOf(type)), ...wordsFor(lastWordOf(type))].includes(key),
      );
      const isWhole = ({ missing, matched }: Mapping) => missing.length === 0 && matched > 0;
      // "Status: Issued" in a list of certificates is a remark, and is true only of some rows. So is a deficiency's "Closed".
      const isState = ({ type }: Mapping) =>
        wordsFor(lastWordOf(type)).length > 0 &&
        !(type === 'deficiency.closed' && this.mappingFor('inspection.completed').matched > 3);
      const fitting = called.map((type) => this.mappingFor(type)).filter(isWhole);
      // A departure report that names no port still gives her position.
      if (fitting.length === 0 && called[0]?.startsWith('voyage.') && this.isOfReports)
        fitting.push(this.mappingFor('position.reported'));
      this.byWord.set(key, fitting.length === 1 && isState(fitting[0]!) ? fitting[0]!.type : undefined);
    }
    return typesByName.get(key) ?? this.byWord.get(key);
  }

  /** Some of its rows say that they are noon reports. */
  get isOfReports(): boolean {
    const { table, event } = this;
    const isNoon = (cell: Cell) => wordsFor('reported').includes(keyOf(cell));
    return (
      event !== undefined &&
      table.sample(event).some(isNoon) &&
      this.mappingFor('position.reported').missing.length === 0
    );
  }

  /** What each row gives where no column says. */
  implied(): Mapping[] {
    const { options, sheet } = this.table;
    const stated = (options.type as EventType | undefined) ?? typesByName.get(keyOf(sheet.place.sheet ?? ''));
    if (stated) return [this.complete(this.mappingFor(stated))];

    for (const pair of PAIRS) {
      const paired = pair.flatMap((type) => {
        const time = this.table.find(headingsFor(type));
        return time ? this.mappingFor(type, time) : [];
      });
      if (paired.length === 2 && paired[0]!.matched > 0)
        return paired.map((mapping) => this.complete(mapping));
    }

    const fit = ({ matched, missing }: Mapping) => (matched === 0 ? -Infinity : matched - missing.length / 2);
    const usual = [
      ...everydayTypes.map((type) => this.mappingFor(type)),
      ...ALSO_USUAL.map((type) => this.mappingFor(type)).filter(({ missing }) => missing.length === 0),
    ].reduce((a, b) => (fit(b) > fit(a) ? b : a));
    const whole = eventTypes
      .map((type) => this.mappingFor(type))
      .filter(({ missing }) => missing.length === 0);
    const most = Math.max(...whole.map(({ matched }) => matched));
    // A port beside a position with fuel remaining is where she lies or is bound, and no departure.
    const isNoon =
      usual.type === 'position.reported' &&
      usual.missing.length === 0 &&
      (usual.roles.has('remaining') || usual.roles.has('consumed'));
    if ((most <= usual.matched && usual.matched > 0) || isNoon) return [this.complete(usual)];
    const best = whole.filter(({ matched }) => matched === most && most > 0);
    if (best.length === 1) return best;
    const types = best.map(({ type }) => type);
    throw new FormatError(
      best.length > 0
        ? { en: `the columns could be ${types.join(' or ')}.`, zh: `这些列可能是 ${types.join(' 或 ')}。` }
        : { en: 'the columns fit no kind of event.', zh: '这些列不符合任何一种事件。' },
      {
        ...typesAmong(best.length > 0 ? types : [...everydayTypes, ...ALSO_USUAL]),
        example: best.length > 0 ? undefined : 'EVENT',
      },
      this.table.placeOf(this.table.header),
    );
  }

  private complete(mapping: Mapping): Mapping {
    const { type, missing } = mapping;
    if (missing.length === 0) return mapping;
    const names = (language: 'en' | 'zh') =>
      missing.map(({ path, label }) => (label ? `${path} (${quoted(label[language])})` : path)).join(', ');
    const remedy = columnsFor(this.table, mapping, missing[0]!);
    throw new FormatError(
      {
        en: `${type} needs a column for ${names('en')}.`,
        zh: `“${catalogue[type].title.zh}”缺少以下列：${names('zh')}。`,
      },
      remedy.choices!.length > 0 ? remedy : undefined,
      this.table.placeOf(this.table.header),
    );
  }

  mappingFor(type: EventType, time?: Column): Mapping {
    const key = `${type} ${time?.index}`;
    if (!this.mappings.has(key)) this.mappings.set(key, mappingOf(this.table, type, this.event, time));
    return this.mappings.get(key)!;
  }
}
