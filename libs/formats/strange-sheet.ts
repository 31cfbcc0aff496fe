import { catalogue, type EventType, type Words } from '#events';
import { fieldsOf } from './cells/field.js';
import { type Context, FormatError, quoted } from './reading.js';
import type { Sheet } from './tables/sheet.js';

const MOST_ASKED = 20;

/** Enough to tell which register it is. Its other columns are asked about once that is known. */
const TELLING: [EventType, string[]][] = [
  ['certificate.issued', ['certificate', 'issuedOn', 'expiresOn']],
  ['survey.completed', ['survey', 'completedOn']],
  ['drill.held', ['kind']],
  ['fuel.delivered', ['bdn', 'massT', 'sulphurPercent', 'product', 'port']],
  ['position.reported', ['lat', 'lon']],
  [
    'vessel.registered',
    [
      'name',
      'flag',
      'type',
      'grossTonnage',
      'keelLaidOn',
      'builtYear',
      'lengthM',
      'lengthOverallM',
      'breadthM',
      'depthM',
    ],
  ],
];

const meanings = (): [string, Words][] => [
  ['vessel', { en: 'Vessel', zh: '船舶' }],
  ['occurredAt', { en: 'Date and time', zh: '日期时间' }],
  ...TELLING.flatMap(([type, paths]) =>
    fieldsOf(type).flatMap(({ path, label }): [string, Words][] => {
      const { en, zh } = catalogue[type].title;
      return label && paths.includes(path)
        ? [[path, { en: `${en}: ${label.en}`, zh: `${zh}：${label.zh}` }]]
        : [];
    }),
  ),
  ['', { en: 'Leave it out', zh: '不使用此列' }],
];

/** Asks what the columns hold, of a table whose headings are all unknown. A file of nothing else is refused. */
export function askAbout({ head, place }: Sheet, context: Context): void {
  const texts = head
    .slice(0, 30)
    .map(({ cells }) => cells.filter((cell) => /^[^\d=][^=]*$/.test(String(cell))));
  const headings = texts.reduce((most, row) => (row.length > most.length ? row : most)).map(String);
  const isTable =
    headings.length > 1 && head.some(({ cells }) => cells.some((cell) => /^\d/.test(String(cell))));
  for (const heading of isTable ? headings.slice(0, MOST_ASKED) : []) {
    const choices = meanings().map(([field, label]) => ({ value: `${heading}=${field}`, label }));
    const words = {
      en: `${quoted(heading)} is not a known heading.`,
      zh: `无法识别表头 ${quoted(heading)}。`,
    };
    context.note(words, place, { option: 'column', heading, choices, example: `${heading}=FIELD` });
  }
  if (place.sheet) {
    context.note(
      { en: 'has no headings that are known, and was left out.', zh: '没有可识别的表头，未导入。' },
      place,
    );
    return;
  }
  throw new FormatError(
    {
      en: 'has no headings that are known. Use a template, or say what its columns hold.',
      zh: '没有可识别的表头。请使用模板，或指明各列的含义。',
    },
    'column',
  );
}
