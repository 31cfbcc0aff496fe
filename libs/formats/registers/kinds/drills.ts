import { drillKind, drillsNamed, labelOf } from '#events';
import { unwrapped } from '../../cells/values.js';
import { plain } from '../../cells/words.js';
import { quoted } from '../../reading.js';
import { titleOf } from '../picture/index.js';
import { INTERVAL, intervalIn } from './intervals.js';
import { type Data, type Entry, type Kind, type Made, textOf, withoutGaps } from './kind.js';
import type { Line } from './line.js';
import { statusOf } from './status.js';

const NOT_HELD =
  /^(drill )?(was )?(cancell?ed|postponed|deferred|not (done|held|carried out)|planned|scheduled)\b|^(演习)?(取消|推迟|未进行|未举行)/;
/** What makes a drill something less than the drill that it is named after. */
const LESSER = /table ?top|desk ?top|video|training|briefing|theory|discussion|cbt|桌面|培训/;

/** A list or a matrix of drills. One name may stand for two, and a drill that was not held is kept as that. */
export const drills: Kind = {
  roles: { companyInterval: /^company interval$/, interval: INTERVAL },
  stands: ['missed', 'pending'],
  // The kinds are settled with the events, as there may be several.
  readers: { kind: (cell) => unwrapped(String(cell)) },

  events(entry) {
    const { line, data } = entry;
    if (typeof data.kind !== 'string') return [entry];
    const [name = '', ...asides] = data.kind.split(/ - | ?[(（:：]|[)）]/).filter(Boolean);
    const remark = [...asides, plain(textOf(data.remarks))].find((text) => NOT_HELD.test(plain(text)));
    const missed = line.statuses.find(({ status }) => status === 'missed')?.text;
    const named = namedIn(
      line,
      data,
      name,
      asides.filter((aside) => aside !== remark),
    );
    if (line.has('pending')) return (line.context.drop('rows that are planned, and not done'), []);
    if (missed ?? (remark && !line.has('done'))) {
      const isOnlyPlanned = !missed && statusOf(remark!) !== 'missed';
      if (isOnlyPlanned || !entry.occurredAt)
        return (line.context.drop('rows that were cancelled or not done'), []);
      const reason = [missed, textOf(data.remarks) || remark].filter(Boolean).join(': ');
      return named.map((drill) => ({ type: 'drill.missed', data: { ...drill, reason } }));
    }
    assertNoPlan(entry);
    // What was found wrong is one list, however many drills the row names.
    const held = named.map((drill, at): Made => ({
      type: 'drill.held',
      data: withoutGaps({ ...data, ...drill, ...(at > 0 && { defects: undefined }) }),
    }));
    return [...held, ...named.flatMap((drill) => scheduleOf(line, drill))];
  },
};

function namedIn(line: Line, { kind, name: own }: Data, name: string, asides: readonly string[]): Data[] {
  const written = String(kind);
  if (drillKind.safeParse(written).success) return [withoutGaps({ kind, name: own })];
  // "Fire drill (galley)" is a fire drill, and "Fire drill (table top)" is not.
  const kinds = [
    drillsNamed(written),
    asides.some((aside) => LESSER.test(plain(aside))) ? [] : drillsNamed(name),
  ].find(({ length }) => length > 0);
  if (kinds) return kinds.map((each) => withoutGaps({ kind: each, name: own }));
  const choices = drillKind.options.map((each) => ({
    value: `${written}=${each}`,
    label: labelOf(each, 'kind') ?? each,
  }));
  line.note(
    {
      en: `${quoted(written)} is kept as a drill of the company's own, and counts for no statutory drill.`,
      zh: `${quoted(written)} 记为公司自定的演习，不计入法定演习。`,
    },
    { option: 'value', heading: written, choices, example: `${written}=KIND` },
  );
  return [{ kind: 'other', name: written }];
}

/** A programme has dates too, and nothing in its rows tells them from a record's. */
function assertNoPlan({ line }: Entry): void {
  const title = titleOf(line.table);
  const [word] = /\b(plan(ner)?|schedule|programme|program)\b|计划/.exec(title) ?? [];
  const isRecord = /record|\blog\b|held|actual|done|记录|实施/.test(`${title} ${line.mapping.time?.text}`);
  const isTold =
    line.mapping.time?.stated ||
    [...line.columns('status'), ...line.columns('planned')].some(
      (column) => line.table.sample(column).length > 0,
    );
  if (!word || isRecord || isTold || !line.mapping.time) return;
  const { heading } = line.mapping.time;
  const choices = [
    { value: `${heading}=occurredAt`, label: { en: 'These drills were held', zh: '这些演习已举行' } },
  ];
  const message = {
    en: `the title says ${quoted(word)}, and nothing says that these drills were held.`,
    zh: `标题为${quoted(word)}，没有内容表明这些演习已举行。`,
  };
  throw line.refusal(undefined, message, { option: 'column', heading, choices });
}

/** An interval beside a drill is most often the regulation's own in short, so it is the company's only if the user says so. */
function scheduleOf(line: Line, drill: Data): Made[] {
  for (const { heading } of line.filled('interval')) {
    const choices = [
      {
        value: `${heading}=companyInterval`,
        label: { en: "Track them as the company's intervals", zh: '作为公司规定的间隔跟踪' },
      },
    ];
    const message = {
      en: `drills fall due by the regulations, not by ${quoted(heading)}.`,
      zh: `演习期限按法规计算，不按 ${quoted(heading)} 列。`,
    };
    line.note(message, { option: 'column', heading, choices });
  }
  return line.filled('companyInterval').map((column) => {
    const { months, days } = line.read(column, (cell) => intervalIn(cell, column))!;
    const data = withoutGaps({ ...drill, everyMonths: months, everyDays: days });
    return { type: 'drill.scheduled', data, column };
  });
}
