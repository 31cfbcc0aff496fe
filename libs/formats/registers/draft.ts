import { paperNamed } from '#events';
import { type Cell, isBlank, isNil } from '../cells/cell.js';
import { type Field, put } from '../cells/field.js';
import { readVessel } from '../cells/names.js';
import { readValue } from '../cells/values.js';
import { keyOf, plain } from '../cells/words.js';
import { faultOf, FormatError, type ImportFault, quoted } from '../reading.js';
import { type Column, writtenUnitOf } from '../tables/columns.js';
import type { Mapping } from './columns/mapping.js';
import type { Line } from './kinds/index.js';
import { timeOf, zoneOf } from './time.js';

/** What one row says, or several that make one event. */
export interface Draft {
  readonly mapping: Mapping;
  readonly line: Line;
  readonly id?: string;
  readonly vessel?: string;
  /** The ship of its section or sheet, for a row that names none. */
  readonly shipAround?: string;
  /** It is the company's paper, for the ships of this manager or of any. */
  readonly company?: { readonly name?: string };
  readonly occurredAt?: string;
  /** By path. */
  readonly values: Map<string, unknown>;
  readonly items: { list: string; line: Line; item: Record<string, unknown> }[];
  readonly faults: ImportFault[];
  /** Its vessel or time could not be read. */
  readonly astray: boolean;
}

export function draftOf(line: Line, mapping: Mapping, shipAround?: string): Draft {
  const { table, row } = line;
  const faults: ImportFault[] = [];
  const attempt = <Value>(read: () => Value) => {
    try {
      return read();
    } catch (error) {
      return void faults.push(faultOf(error, table.placeOf(row)));
    }
  };
  const id = line.read(mapping.id, String);
  const company = companyOf(line, mapping, shipAround);
  const vessel = company ? undefined : attempt(() => vesselOf(line, mapping));
  const occurredAt = attempt(() => timeOf(line, mapping));
  const astray = faults.length > 0;

  const filled = mapping.bound.filter(({ column }) => !isBlank(row.cells[column.index]));
  const begun = new Set(filled.filter(({ field }) => field.leads).map(({ field }) => field.list));
  const values = new Map<string, unknown>();
  const items: Draft['items'] = [];
  for (const { field, column } of filled) {
    const { list, path } = field;
    const sharers = filled.filter((other) => other.column === column);
    const owner = sharers.find((other) => begun.has(other.field.list)) ?? sharers[0]!;
    if (owner.field !== field) continue;
    const value = attempt(() => line.read(column, (cell) => valueOf(cell, field, column, line, mapping)));
    if (!list) values.set(path, value);
    else {
      const entry =
        items.find((each) => each.list === list) ?? items[items.push({ list, line, item: {} }) - 1]!;
      put(entry.item, path.slice(list.length + 1), value);
    }
  }
  for (const [path, value] of values) if (value === undefined) values.delete(path);
  return { mapping, line, id, vessel, shipAround, company, occurredAt, values, items, faults, astray };
}

function valueOf(cell: Cell, field: Field, column: Column, line: Line, mapping: Mapping): unknown {
  if (isNil(cell) && (field.schema.format ?? field.unit) && !field.required) return undefined;
  if (field.name === 'massT' && line.row.copied?.has(column.index)) {
    throw new FormatError({
      en: 'is merged over several rows, and would be counted in each. Give each row its own.',
      zh: '跨多行合并，会被重复计算。请逐行填写。',
    });
  }
  const usual = (each: Cell) =>
    readValue(each, field, {
      ...line.style,
      writtenUnit: unitBeside(line, mapping, field, column) ?? writtenUnitOf(column, field),
      timezone: column.zone ?? (field.schema.format === 'date-time' ? zoneOf(line) : undefined),
    });
  try {
    const own = mapping.kind?.readers?.[field.path];
    return own ? own(cell, line, usual) : usual(cell);
  } catch (error) {
    if (field.name !== 'port' || field.required || !(error instanceof FormatError)) throw error;
    const message = {
      en: `the port ${quoted(cell)} is not known for certain, and was left out.`,
      zh: `无法确定港口 ${quoted(cell)}，未记录。`,
    };
    return void line.note(message, error.remedy);
  }
}

/** A column of units is for the quantity on its left, or else for the mass. */
function unitBeside(line: Line, { bound }: Mapping, field: Field, { index }: Column): string | undefined {
  if (!field.unit) return undefined;
  const isOwn = (unit: Column) =>
    bound.some((each) => each.field.unit && each.column.index === unit.index - 1)
      ? unit.index - 1 === index
      : field.name === 'massT';
  return line.read(line.filled('unit').find(isOwn), String);
}

function vesselOf(line: Line, { vessel: column }: Mapping): string | undefined {
  const { options, fleet } = line.context;
  return line.read(column, (cell) => {
    // With no fleet to look in, a name can only be taken for the vessel that was given.
    const isTheOnlyName = () => line.table.sample(column!).every((each) => keyOf(each) === keyOf(cell));
    if (options.vessel && !fleet && !/\d{3}/.test(String(cell)) && isTheOnlyName()) return options.vessel;
    return readVessel(cell, fleet);
  });
}

const WHOLE_FLEET = /^(all( ships| vessels)?|(whole )?fleet|company|office|公司|全部|船队)$/;
const COMPANY = /\b(ltd|limited|inc|gmbh|llc|pte|company|management|shipping)\b|公司/;

/** The company's Document of Compliance stands in a row with no ship, or with the company in her place. */
function companyOf(line: Line, { type, vessel }: Mapping, shipAround?: string): Draft['company'] {
  if (
    type !== 'certificate.issued' ||
    !line.context.fleet ||
    !paperNamed(line.text('certificate') ?? '').ofCompany
  )
    return undefined;
  const name = line.read(vessel, String);
  if (name === undefined) return (shipAround ?? line.context.options.vessel) ? undefined : {};
  if (WHOLE_FLEET.test(plain(name))) return {};
  const isManager = line.context.fleet.vessels.some(({ manager = '' }) => keyOf(manager) === keyOf(name));
  return isManager || COMPANY.test(plain(name)) ? { name } : undefined;
}
