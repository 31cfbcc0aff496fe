import type { EventType } from '#events';
import { type Field, fieldsOf, isNested } from '../../cells/field.js';
import { headingKeysOf } from '../../cells/headings.js';
import { headingsFor } from '../../cells/synonyms.js';
import { widerHeadingsFor } from '../../cells/wider-headings.js';
import { keyOf } from '../../cells/words.js';
import type { Column } from '../../tables/columns.js';
import type { Table } from '../../tables/table.js';
import { type Kind, kinds } from '../kinds/index.js';
import { titleOf } from '../picture/index.js';
import { everyKeyOf, indexOf, namingColumn } from './keys.js';
import { isExport, rolesOf } from './roles.js';

/** Where a table keeps what one type of event needs. */
export interface Mapping {
  readonly type: EventType;
  readonly kind?: Kind;
  readonly id?: Column;
  readonly vessel?: Column;
  readonly time?: Column;
  /** The time of day, where the date stands in another column. */
  readonly clock?: Column;
  readonly bound: readonly { field: Field; column: Column }[];
  /** The columns that are no field, but change what a row means or make further events. */
  readonly roles: ReadonlyMap<string, readonly Column[]>;
  /** From the option `set`. */
  readonly given: readonly { field: Field; value: string }[];
  readonly missing: readonly Field[];
  /** How many columns the event takes. */
  readonly matched: number;
}

/**
 * No verdict rests on these. To find one under a heading that used to be passed over would change
 * the ids of rows that are in the log already.
 */
const DESCRIPTIVE =
  /^(certificateNumber|issuedBy|remarks|supplier\.|sampleSeal|product|port|surveyedBy|manager|mmsi|deadweightT|serviceSpeedKn|speedKn|courseDeg)/;

export function mappingOf(table: Table, type: EventType, event?: Column, ownTime?: Column): Mapping {
  const kind = isExport(table) ? undefined : kinds[type];
  const fields = fieldsOf(type);
  const taken = new Set([event, ownTime]);
  const take = (
    keys: readonly string[],
    byKey = indexOf(table).plainly,
    fits?: (column: Column) => boolean,
  ) => {
    for (const key of keys) {
      const column = byKey.get(key)?.find((each) => !taken.has(each) && (fits?.(each) ?? true));
      if (column) return (taken.add(column), column);
    }
    return undefined;
  };
  const { widely } = indexOf(table);
  const allKeysOf = (field: Field) => everyKeyOf(field, type);

  const roles = rolesOf(table, kind, taken, (key) => fields.some((field) => allKeysOf(field).includes(key)));
  const columns = new Map<Field, Column>();
  const bind = (among: readonly Field[], keysOf: (field: Field) => string[], byKey?: typeof widely) => {
    for (const field of among
      .filter((each) => !columns.has(each))
      .sort((a, b) => a.path.split('.').length - b.path.split('.').length)) {
      // Two lists may share a column, as weights and tanks share the mass.
      const ofOtherLists = [...columns].filter(
        ([other]) => field.list && other.list && other.list !== field.list,
      );
      const column =
        // "Inspection date" is not the inspection.
        take(
          keysOf(field),
          byKey,
          ({ text }) => !byKey || field.schema.format !== undefined || !/\b(date|dt)\b/.test(text),
        ) ?? ofOtherLists.find(([, { keys }]) => keysOf(field).some((key) => keys.includes(key)))?.[1];
      if (column) columns.set(field, column);
    }
  };
  const [id, named, stamp] = [take(headingsFor('id')), take(headingsFor('vessel')), take(['occurredat'])];
  for (const field of fields) {
    const column = namingColumn(table, kind?.knows?.[field.path], () => allKeysOf(field), taken);
    if (column) columns.set(field, (taken.add(column), column));
  }
  bind(fields, (field) => headingKeysOf(field).exact);
  bind(fields, (field) => headingKeysOf(field).loose);
  const plainly = columns.size;
  const vessel = named ?? take([...headingsFor('vessel'), ...widerHeadingsFor('vessel')], widely);
  bind(
    fields.filter(({ path, required }) => required || !DESCRIPTIVE.test(path)),
    allKeysOf,
    widely,
  );
  const plainTime = stamp ?? take(headingsFor('occurredAt'));
  const isDatedByField = [...columns.keys()].some(
    ({ name }) => name === 'issuedOn' || name === 'completedOn',
  );
  const dated =
    plainTime ??
    (isDatedByField
      ? undefined
      : take([...widerHeadingsFor(`${type}.occurredAt`), ...headingsFor('occurredAt')], widely));
  const isRough = kind?.onceRequired?.some((path) => ![...columns.keys()].some((each) => each.path === path));
  if (isRough || columns.size > plainly || vessel !== named || dated !== plainTime || roles.has('remaining'))
    bind(fields, allKeysOf, widely);
  const [time, clock] = ownTime
    ? [dated ?? ownTime, dated && ownTime]
    : [dated, stamp ? undefined : (take(headingsFor('clock')) ?? take(widerHeadingsFor('clock'), widely))];

  const given = (table.options.set ?? []).flatMap(([name, value]) => {
    const field = fields.find((each) => Object.values(headingKeysOf(each)).flat().includes(keyOf(name)));
    return field ? { field, value } : [];
  });
  const present = [...columns.keys(), ...given.map(({ field }) => field)];
  const has = (name: string) => roles.has(name) || present.some(({ path }) => path === name);
  const isCovered = (field: Field) =>
    present.some(({ path }) => `${field.path}.`.startsWith(`${path}.`)) ||
    (field.name === 'completedOn' && time !== undefined) ||
    (isNested(field.schema) && fields.some(({ path }) => path.startsWith(`${field.path}.`))) ||
    kind?.supplies?.(field, has, titleOf(table));
  const isNeeded = (field: Field) =>
    field.required || (field.path === kind?.needsOneOf?.[0] && !kind.needsOneOf.some(has));
  return {
    type,
    kind,
    id,
    vessel,
    time,
    clock,
    given,
    roles,
    bound: [...columns]
      .map(([field, column]) => ({ field, column }))
      .sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field)),
    missing: fields.filter((field) => isNeeded(field) && !isCovered(field)),
    matched:
      new Set(columns.values()).size +
      (roles.has('remaining') ? 1 : 0) +
      (has('certificate') && roles.has('annual') ? 1 : 0),
  };
}

export const columnsOf = ({ id, vessel, time, clock, bound, roles }: Mapping) =>
  [id, vessel, time, clock, ...bound.map(({ column }) => column), ...[...roles.values()].flat()].filter(
    (column) => column !== undefined,
  );
