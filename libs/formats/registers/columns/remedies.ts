import { catalogue, type EventType, type Words } from '#events';
import { type Field, fieldsOf, isNested } from '../../cells/field.js';
import { isNumeric } from '../../cells/values.js';
import { looksLikeDate } from '../../cells/times.js';
import { FormatError, quoted, type Remedy } from '../../reading.js';
import type { Column } from '../../tables/columns.js';
import type { Table } from '../../tables/table.js';
import { columnsOf, type Mapping } from './mapping.js';

const LEAVE_OUT = { en: 'Leave it out', zh: '不使用此列' };

const ROLES: Record<string, Words> = {
  status: { en: 'Status', zh: '状态' },
  planned: { en: 'Planned or due, not done', zh: '计划或到期，尚未完成' },
  annual: { en: 'Last annual survey', zh: '上次年度检验' },
  intermediate: { en: 'Last intermediate survey', zh: '上次中间检验' },
  extendedTo: { en: 'Extended to', zh: '展期至' },
  withdrawnOn: { en: 'Withdrawn on', zh: '撤销日期' },
  labSulphur: { en: 'Sulphur found by the laboratory', zh: '化验硫含量' },
  closedOn: { en: 'Deficiency closed on', zh: '缺陷纠正日期' },
  releasedOn: { en: 'Released from detention on', zh: '解除滞留日期' },
};

const labelOf = ({ label, parentLabel, path }: Field): Words | string =>
  label && parentLabel
    ? { en: `${parentLabel.en}: ${label.en}`, zh: `${parentLabel.zh}：${label.zh}` }
    : (label ?? path);

/** What a column could be, among what the events still lack. */
export function meaningsFor({ heading }: Column, { type, kind, bound, vessel, time }: Mapping): Remedy {
  const free = fieldsOf(type).filter(
    (field) => !isNested(field.schema) && !bound.some((each) => each.field === field),
  );
  const roles = Object.entries(ROLES).filter(
    ([role]) => role === 'status' || role === 'planned' || kind?.roles?.[role],
  );
  const meanings: (readonly [string, Words | string])[] = [
    ...(vessel ? [] : [['vessel', { en: 'Vessel', zh: '船舶' }] as const]),
    ...(time ? [] : [['occurredAt', { en: 'Date and time', zh: '日期时间' }] as const]),
    ...free.map((field) => [field.path, labelOf(field)] as const),
    ...roles,
    ['', LEAVE_OUT],
  ];
  const choices = meanings.map(([meaning, label]) => ({ value: `${heading}=${meaning}`, label }));
  return { option: 'column', heading, choices, example: `${heading}=FIELD` };
}

/** The free columns that could hold a field. A column of plans is not among them, as it would pass for a record. */
export function columnsFor(table: Table, mapping: Mapping, field: Pick<Field, 'path' | 'schema'>): Remedy {
  const used = new Set(columnsOf(mapping));
  const dues = field.path === 'expiresOn' ? (mapping.roles.get('nextDue') ?? []) : [];
  const fits = (column: Column) => {
    const sample = table.sample(column);
    if (field.schema.format?.startsWith('date')) return sample.some(looksLikeDate);
    return sample.length > 0 && (!isNumeric(field.schema) || sample.some((cell) => /\d/.test(String(cell))));
  };
  const choices = [...dues, ...table.columns.filter((column) => !used.has(column))]
    .filter(fits)
    .map(({ heading }) => ({ value: `${heading}=${field.path}`, label: heading }));
  return { option: 'column', field: field.path, choices };
}

export const typesAmong = (types: readonly EventType[]): Remedy => ({
  option: 'type',
  choices: types.map((type) => ({ value: type, label: catalogue[type].title })),
});

const WEIGHTY =
  /\b(status|annual|intermediate|endorse\w*|exten(ded|sion)|postponed|cancell?ed|withdrawn|suspended|detained|expir\w*|valid\w*|hemisphere|[ns]\/[ns]|[ew]\/[ew]|(lat|lon)\w* min\w*|north south|east west)\b|^(20\d\d|\d(st|nd|rd|th))$|展期|有效期|到期|南北|东西/;
/** Worked out from the dates, or about something that no rule judges. */
const DERIVED =
  /\b(days?|months?|years?|left|remaining|period|place|port|by|surveyor|payment|invoice|nav\w*)\b|天数|剩余|地点/;

/** A column that could change a verdict is never just passed over. */
export function assertNoneWeighty(table: Table, mappings: readonly Mapping[], event?: Column): void {
  const used = new Set([event, ...mappings.flatMap(columnsOf)]);
  const [mapping] = mappings;
  // A fleet list or a list of doors has many columns about other things.
  if (!mapping || mapping.type.endsWith('.registered')) return;
  const column = table.columns.find(
    (each) =>
      !used.has(each) &&
      !each.heading.startsWith('data.') &&
      WEIGHTY.test(each.text) &&
      !DERIVED.test(each.text) &&
      table.sample(each).length > 0,
  );
  if (!column) return;
  const name = quoted(column.heading);
  const isOfPosition = /hemisphere|[ns]\/[ns]|[ew]\/[ew]| min|north|east|南北|东西/.test(column.text);
  throw new FormatError(
    isOfPosition
      ? {
          en: `${name} is part of a position. Move it next to its degrees, or write each coordinate in one cell, as 51°57.0'N.`,
          zh: `${name} 是船位的一部分。请将其移到度数旁，或把每个坐标写在一格内，如 51°57.0'N。`,
        }
      : {
          en: `${name} could change what these rows mean, and is not understood.`,
          zh: `${name} 可能改变各行的含义，但无法识别。`,
        },
    isOfPosition ? undefined : meaningsFor(column, mapping),
    table.placeOf(table.header, column),
  );
}
