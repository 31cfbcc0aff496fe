import { dayOf, type Finding, HOUR, rulebook, type Status } from '#compliance';
import {
  catalogue,
  type EventType,
  labelOf,
  type Language,
  speaking,
  valueInWords,
  type Words,
} from '#events';
import { portLabel, portOf } from '#ports';
import { ALARM, type Cell, CAUTION, FAINT } from '../../../platform/pdf/sheets.js';
import { type Dossier, LATE_AFTER_HOURS } from '../dossier.js';
import { column } from './section.js';

const LONGEST_DETAIL = 500;

export const time = (at: string | number): string =>
  new Date(at).toISOString().slice(0, 16).replace('T', ' ');

export const statusWords: Record<Status, Words> = {
  breach: { en: 'BREACH', zh: '违规' },
  due: { en: 'DUE', zh: '待办' },
  unknown: { en: 'NOT KNOWN', zh: '不明' },
  ok: { en: 'In order', zh: '正常' },
};
const colours = { breach: ALARM, due: CAUTION, unknown: FAINT, ok: undefined };

type Part = string | false | null | undefined;

export type Wording = ReturnType<typeof wordingOf>;

/** How every section of the report says things, in one language. */
export function wordingOf({ events, annotations, ship, firstRecordedAt }: Dossier, language: Language) {
  const t = speaking(language);
  const keptFrom = Math.max(Date.parse(ship.recordStartsAt), Date.parse(firstRecordedAt));
  const say = (words: Words) => words[language];
  const label = (term: string, within?: string) => labelOf(term, within)?.[language] ?? term;
  const list = (...parts: Part[]) => parts.filter(Boolean).join(t(', ', '，'));
  const clauses = (...parts: Part[]) => parts.filter(Boolean).join(t('; ', '；'));
  const named = (name: string, what?: string | null) =>
    what ? t(`${name}: ${what}`, `${name}：${what}`) : name;

  function port(code: string | null | undefined): string {
    const known = code ? portOf(code) : undefined;
    return known ? say(portLabel(known)) : (code ?? '');
  }

  function spelled(type: EventType, field: string, value: unknown): string {
    if (Array.isArray(value)) return clauses(...value.map((each) => spelled(type, field, each)));
    if (typeof value === 'object' && value !== null) {
      const fields = Object.entries(value);
      return list(...fields.map(([key, each]) => named(label(key, type), spelled(type, key, each))));
    }
    return /^(port|destination|surveyPort)$/.test(field)
      ? port(String(value))
      : valueInWords(type, field, value, language);
  }

  /** An event's data in words. */
  function details(type: EventType, data: object): string {
    const text = spelled(type, '', data);
    if (text.length <= LONGEST_DETAIL) return text;
    return `${text.slice(0, LONGEST_DETAIL).toWellFormed()}${t('... (see the log)', '……（见日志）')}`;
  }

  /** An entry's number in the log, and whatever bears on its weight as evidence. */
  function provenance(id: string | undefined): string {
    const event = events.get(id ?? '');
    if (!event) return '';
    const { completedOn, issuedOn = completedOn } = event.data as Partial<Record<string, string>>;
    const [occurredAt, recordedAt] = [Date.parse(event.occurredAt), Date.parse(event.recordedAt)];
    const days = Math.floor((recordedAt - occurredAt) / HOUR / 24);
    const isLate = recordedAt - occurredAt > LATE_AFTER_HOURS * HOUR;
    const { verified, attachments } = annotations.on(event);
    return list(
      `#${event.sequence}`,
      // A paper, or her past as it was copied in when she joined, was never meant to be written on the spot.
      issuedOn !== undefined || (isLate && occurredAt < keptFrom)
        ? t(`entered ${dayOf(recordedAt)}`, `${dayOf(recordedAt)} 录入`)
        : isLate && t(`LATE ${days} d`, `迟记 ${days} 天`),
      annotations.isCorrected(event.id) && t('CORRECTED', '已更正'),
      verified && t('verified', '已核签'),
      attachments.length > 0 && t('scan', '有扫描件'),
    );
  }

  return {
    ...{ language, t, say, label, list, clauses, named, port, details, provenance },
    titleOf: (type: EventType) => say(catalogue[type].title),
    messageOf: ({ message, messageZh }: Pick<Finding, 'message' | 'messageZh'>) => t(message, messageZh),
    status: (status: Status): Cell => ({ text: say(statusWords[status]), colour: colours[status] }),
    ruleName(rule: string, subject: string | null): string {
      const { title, about } = rulebook.namesOf({ rule, subject });
      return named(say(title), about && say(about));
    },
    STATUS: column(t('Status', '状态'), 55),
    DATE: column(t('Date', '日期'), 50),
    WHEN: column(t('When (UTC)', '时间（UTC）'), 70),
    ENTRY: column(t('Entry', '记录'), 115),
  };
}
