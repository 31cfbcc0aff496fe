import { isoOf } from '../../cells/times.js';
import { plain } from '../../cells/words.js';
import { FormatError } from '../../reading.js';
import { titleOf } from '../picture/index.js';
import { atStartOf, type Data, type Entry, type Kind, type Made, textOf, withoutGaps } from './kind.js';
import type { Line } from './line.js';

const PORT_STATE = /\bpsc\b|port state|\bmou\b|港口国/;
const NONE = /^(nil|none|no (deficienc(y|ies)|findings)|clean( report)?|无(缺陷)?)$/;
const DETAINED = 30;
const OF_CLASS = /\b(conditions?|recommendations?)\b|遗留项目|船级条件/;
const CONDITION =
  /^(cc|coc|(class |statutory )?(condition|recommendation)( of (class|authority))?)$|遗留项目|船级条件/;
const MEMORANDUM = /^(mo|memo\w*( to owners?)?)$|备忘/;
const DEPTH =
  /^(initial|(more )?detailed|expanded|follow[- ]?up|re-?inspection|cic|coc exam\w*|初[次始]|详细|复查)/;

const isOfPortState = (line: Line) =>
  PORT_STATE.test(titleOf(line.table)) || line.columns('detained').length > 0;
const isOfConditions = (line: Line) => line.columns('completedOn').some(({ text }) => /imposed/.test(text));

const itemsOf = (data: Data) => (Array.isArray(data.deficiencies) ? (data.deficiencies as Data[]) : []);

/** A list of inspections or surveys, with a row for each deficiency, and perhaps the day when it was put right. */
export const inspections: Kind = {
  roles: {
    closedOn:
      /^(date )?(closed( out)?|rectified|cleared)( on| date)?$|^(close ?out|closing|rectification) date$|^date of (closure|rectification)$|(纠正|关闭|整改完成)日期/,
    releasedOn: /\breleased?\b|detention lifted|解除滞留/,
    count: /^(no|number|total) (of )?def|缺陷数/,
  },
  supplies: ({ name }, has, title) =>
    name === 'inspection' &&
    (PORT_STATE.test(title) ||
      has('detained') ||
      (OF_CLASS.test(title) && has('deficiencies.dueBy') && has('completedOn'))),
  stands: ['open', 'due', 'planned', 'pending'],
  readers: {
    // Lists of one kind of inspection use this column for how far it went, or for what it left behind.
    inspection(cell, line, usual) {
      const words = plain(cell);
      if (isOfConditions(line) && (CONDITION.test(words) || MEMORANDUM.test(words))) return 'class';
      return isOfPortState(line) && DEPTH.test(words) ? 'port-state' : usual(cell);
    },
    'deficiencies.description': (cell, _, usual) => (NONE.test(plain(cell)) ? undefined : usual(cell)),
    'deficiencies.actionCodes': (cell, _, usual) => {
      // "17 - Rectify before departure", or "30/17". The 14 of "16 - within 14 days" is no code.
      const codes = plain(cell).match(/(?<=^|[/,;、+&] ?|^[\d ]+ |code )\d\d?(?!\d| days)/g);
      if (/^\[/.test(String(cell))) return usual(cell);
      if (codes) return codes.map(Number);
      throw new FormatError(
        { en: 'has no action code, such as 17', zh: '没有处理代码（如 17）' },
        { option: 'value', heading: String(cell), example: `${cell}=17` },
      );
    },
  },

  events(entry) {
    const { type, line, itemLines, data } = entry;
    const rows = itemsOf(data).map((item, at) => {
      // With no other column for its words, "Deficiency" holds them and not a number.
      if (
        line.columns('deficiencies.description').length === 0 &&
        /\p{L}{3}|\p{Script=Han}/u.test(textOf(item.deficiency))
      )
        [item.description, item.deficiency] = [item.deficiency, undefined];
      if (isOfConditions(line)) item.nature ??= 'condition';
      if (item.description !== undefined) item.deficiency ??= String(at + 1);
      return { item, line: itemLines[at] ?? line };
    });
    const found = rows.filter(
      ({ item, line }) =>
        !NONE.test(plain(line.text('deficiencies.description') ?? textOf(item.description))) &&
        // A memorandum asks for nothing, unless it has a date.
        !(MEMORANDUM.test(plain(line.text('inspection') ?? '')) && item.dueBy === undefined) &&
        Object.keys(withoutGaps(item)).some(
          (key) => key !== 'deficiency' || line.columns('deficiencies.description').length === 0,
        ),
    );
    const whole = withoutGaps({
      ...data,
      deficiencies:
        rows.length > 0 && found.length === 0
          ? undefined
          : data.deficiencies && found.map(({ item }) => withoutGaps(item)),
    });
    if (type === 'inspection.completed') {
      if (line.columns('inspection').length === 0) {
        if (isOfPortState(line)) whole.inspection ??= 'port-state';
        else if (OF_CLASS.test(titleOf(line.table))) whole.inspection ??= 'class';
      }
      const isDetained = found.some(({ item }) =>
        (item.actionCodes as number[] | undefined)?.includes(DETAINED),
      );
      if (isDetained && whole.detained === false)
        line.note({
          en: 'a ship that was not detained has a deficiency with code 30, which means detention.',
          zh: '未被滞留的船舶有处理代码为 30（滞留）的缺陷。',
        });
    }
    if (found.length === 0 && line.has('planned', 'due', 'pending') && !line.isOfTheLast)
      return (line.context.drop('rows that are planned, and not done'), []);
    if (found.length === 0 && Number(line.text('count')) > 0)
      line.note({
        en: 'deficiencies are counted but not listed, so none is tracked.',
        zh: '只有缺陷数量而没有明细，因此无法跟踪。',
      });
    const released = [line, ...itemLines].find((each) => each.filled('releasedOn').length > 0);
    return [
      { type, data: whole },
      ...found.flatMap(({ item, line }) => closing(entry, item, line)),
      ...(released?.filled('releasedOn') ?? []).map((column): Made => {
        return {
          type: 'detention.lifted',
          occurredAt: notBefore(entry, released!.day(column)),
          data: {},
          column,
          line: released,
        };
      }),
    ];
  },
};

/** What was put right on the day of the inspection still comes after it. */
function notBefore({ occurredAt, data }: Entry, day?: string): string {
  const soonest = Date.parse(occurredAt ?? atStartOf(data.completedOn)) + 1000;
  return isoOf(Math.max(soonest, day ? Date.parse(day) : 0) || 0);
}

function closing(entry: Entry, { deficiency, dueBy }: Data, line: Line): Made[] {
  const [column] = line.filled('closedOn');
  const saysNo = line.read(column, (cell) => /^(no?|否)$/.test(plain(cell)));
  const day = line.read(column, (cell) => /\d/.test(String(cell))) ? line.day(column) : undefined;
  const isClosed =
    day ??
    (line.read(column, (cell) => /^(y|yes|是|✓)$/.test(plain(cell))) ||
      line.statuses.some(({ text }) => /^(closed|rectified|cleared|已(纠正|关闭|整改))/.test(plain(text))));
  if (column && !isClosed && !saysNo) line.day(column);
  if (!isClosed || line.has('open')) return (line.noteIfPast(textOf(deficiency), dueBy), []);
  // Each inspection numbers its deficiencies from 1, so its day says whose this is.
  const data = {
    deficiency,
    foundOn: entry.data.completedOn,
    ...(!day && { actionTaken: 'Closed on a day that the register does not give' }),
  };
  return [{ type: 'deficiency.closed', occurredAt: notBefore(entry, day), data, column, line }];
}
