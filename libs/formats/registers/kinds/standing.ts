import { looksLikeDate } from '../../cells/times.js';
import { type Context, quoted } from '../../reading.js';
import type { Column } from '../../tables/columns.js';
import type { Kind } from './kind.js';
import type { Line } from './line.js';
import { type Status, statusOf } from './status.js';

const LEFT_OUT: Partial<Record<Status, string>> = {
  planned: 'rows that are planned, and not done',
  due: 'rows that are planned, and not done',
  missed: 'rows that were cancelled or not done',
  skip: 'rows that their status sets aside',
};

/** Whether a row is a record of something, by its status and its planned and actual dates. */
export function isStanding(line: Line, kind: Kind | undefined, context: Context): boolean {
  const { bound, roles } = line.mapping;
  const { statuses } = line;
  if (statuses.length === 0 && !roles.has('status') && !roles.has('planned')) return true;
  const leaveOut = (reason: string) => (context.drop(reason), false);
  const stands: Status[] = ['done', 'valid', ...(kind?.stands ?? [])];
  if (line.isOfTheLast) stands.push('due', 'planned');

  for (const { status, text, column } of statuses.filter((each) => !stands.includes(each.status))) {
    if (LEFT_OUT[status]) return leaveOut(LEFT_OUT[status]);
    const message = {
      en: `the status ${quoted(text)} could mean that this row does not hold.`,
      zh: `状态 ${quoted(text)} 可能表示此行不成立。`,
    };
    throw line.refusal(column, message, remedyFor(text));
  }
  const isFilled = (column: Column) => line.read(column, String) !== undefined;
  const isPlanned = line
    .filled('planned')
    .some((column) => line.dated.length > 0 || line.read(column, looksLikeDate));
  // A further row of a list has no date of its own, and must not be lost.
  const isItem = bound.some(({ field, column }) => field.list && isFilled(column));
  if (
    isPlanned &&
    !line.dated.some(isFilled) &&
    !isItem &&
    !line.has('done', 'missed') &&
    !kind?.needsOneOf
  ) {
    return leaveOut(LEFT_OUT.planned!);
  }
  return statuses.length > 0 || isBlankDone(line, kind);
}

const remedyFor = (text: string) =>
  ({
    option: 'value',
    heading: text,
    choices: [
      { value: `${text}=done`, label: { en: 'It holds as written', zh: '按所写内容记录' } },
      { value: `${text}=skip`, label: { en: 'Leave such rows out', zh: '不导入这些行' } },
    ],
  }) as const;

const BLANK = '(blank)';

/** Where other rows say "done", a row that says nothing may not be. */
function isBlankDone(line: Line, kind?: Kind): boolean {
  const isDone = (cell: string | number) => statusOf(cell) === 'done';
  const column = line
    .columns('status')
    .find((each) => each.heading !== 'mark' && line.table.sample(each).some(isDone));
  if (!column || kind?.stands?.some((status) => status === 'open' || status === 'expired')) return true;
  const meant = line.table.meant(BLANK);
  if (meant === 'skip') return (line.context.drop(LEFT_OUT.skip!), false);
  if (meant === 'done') return true;
  const message = {
    en: 'has no status, where other rows say that they were done.',
    zh: '没有状态，而其他行注明已完成。',
  };
  throw line.refusal(column, message, remedyFor(BLANK));
}
