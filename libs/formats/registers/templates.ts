import { catalogue, eventTypes, labelOf, type Words } from '#events';
import { type Field, fieldsOf, isNested } from '../cells/field.js';
import { isNumeric } from '../cells/values.js';
import { CSV_START, csvLine } from '../tables/csv.js';
import { xlsxOf } from '../tables/write-xlsx.js';
import { everyday, everydayTypes } from './columns/everyday.js';

/** These come from files of other kinds. */
const NOT_REGISTERS = /^(booklet\.approved|subdivision\.approved|area\.imported|entry\.amended)$/;

export const templates = [
  ...Object.entries(everyday).map(([template, each]) => ({ template, ...each, everyday: true })),
  ...eventTypes
    .filter((type) => !NOT_REGISTERS.test(type))
    .map((type) => ({ template: type, title: catalogue[type].title, types: [type], everyday: false })),
];

export type Template = (typeof templates)[number];

/** The sheet that explains the columns, and that an import passes over. */
export const GUIDE: Words = { en: 'How to fill in', zh: '填写说明' };

const WORDS = {
  en: {
    envelope: ['Vessel', 'Date and time (UTC)', 'Event'],
    guide: ['Column', 'Field', 'Required', 'What to write'],
    vessel: 'IMO or official number',
    yes: 'yes',
    boolean: 'yes, no',
    number: 'A number',
    list: 'Several, with ; between',
    item: 'One row for each, with the same vessel and time.',
  },
  zh: {
    envelope: ['船舶', '日期时间（UTC）', '事件'],
    guide: ['列', '字段', '必填', '填写内容'],
    vessel: 'IMO 编号或船舶识别号',
    yes: '是',
    boolean: '是，否',
    number: '数字',
    list: '可填多项，以 ; 分隔',
    item: '每项一行，船舶和时间相同。',
  },
};

export async function templateFile(
  { types, title }: Template,
  format: 'csv' | 'xlsx',
  language: keyof Words,
) {
  const words = WORDS[language];
  const all = types.flatMap(fieldsOf);
  const fields = all.filter(
    (field, at) =>
      all.findIndex(({ path }) => path === field.path) === at &&
      !all.some(({ path }) => path.startsWith(`${field.path}.`)),
  );
  const headingOf = ({ path, label, parentLabel, schema }: Field) => {
    if (!label || isNested(schema)) return path;
    return parentLabel ? `${parentLabel[language]}: ${label[language]}` : label[language];
  };
  const hintOf = ({ name, schema, list }: Field) => {
    const choices = (schema.enum ?? schema.examples)?.map(
      (value) => labelOf(String(value), name)?.[language] ?? value,
    );
    const byType = { boolean: words.boolean, array: isNested(schema) ? 'JSON' : words.list }[
      schema.type ?? ''
    ];
    const hint =
      choices?.join('; ') ?? (schema.format ? '2026-03-15' : isNumeric(schema) ? words.number : byType);
    return [list && words.item, hint].filter(Boolean).join(' ');
  };
  const [vessel, time, event] = words.envelope;
  const columns = [
    [vessel, 'vessel', words.yes, words.vessel],
    [time, 'occurredAt', '', '2026-03-15 06:10'],
    ...(types.length === 1 && everydayTypes.includes(types[0]!)
      ? []
      : [[event, 'type', words.yes, types.map((type) => catalogue[type].title[language]).join('; ')]]),
    ...fields.map((field) => [headingOf(field), field.path, field.required ? words.yes : '', hintOf(field)]),
  ];
  const headings = columns.map(([heading]) => heading);
  if (format === 'csv') return Buffer.from(CSV_START + csvLine(headings));
  return xlsxOf([
    { name: title[language], rows: [headings] },
    { name: GUIDE[language], rows: [words.guide, ...columns] },
  ]);
}
