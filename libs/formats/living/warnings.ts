import { catalogue, type EventType, labelOf, type Words } from '#events';
import { isoOf } from '../cells/times.js';
import { type ImportFault, type Place, quoted } from '../reading.js';
import type { Matches, Row } from './matching.js';
import { rankOf, type Statement } from './matter.js';
import type { Change, KnownRegister } from './shapes.js';
import type { Standing } from './ship-log.js';

export const warning = (place: Place, { en, zh }: Words): ImportFault => ({
  ...place,
  message: en,
  messageZh: zh,
});

/** "Ship Security Certificate (ISSC)", or else what kind of entry it is. */
export function subjectOf({ type, data }: { type: EventType; data: object }): Words {
  const fields = data as Statement['data'];
  const field = ['certificate', 'service', 'kind', 'bdn', 'door', 'engine', 'name'].find(
    (name) => name in fields,
  );
  const text = field && String(fields[field]);
  return text ? (labelOf(text, field) ?? { en: text, zh: text }) : catalogue[type].title;
}

const dayOf = (statement: Statement) => isoOf(rankOf(statement)).slice(0, 10);

/** For these the latest entry decides, so a row that was edited to an earlier date would change nothing. */
const LATEST_DECIDES = /^(certificate\.issued|survey\.completed|service\.completed|drill\.held)$/;

/** Rows that are the last word of their file, but not of the log. */
export function outranked(matches: Matches, known: readonly KnownRegister[], settled: ReadonlySet<Standing>) {
  const lastOf = new Map<string, Row>();
  for (const row of matches.rows.filter(({ type }) => LATEST_DECIDES.test(type))) {
    const key = `${row.log.vessel} ${row.matter}`;
    if (rankOf(row) >= rankOf(lastOf.get(key) ?? row)) lastOf.set(key, row);
  }
  return [...lastOf.values()].flatMap((row): ImportFault[] => {
    const later = row.log
      .about(row)
      .filter((each) => matches.isFree(each) && !settled.has(each) && rankOf(each) > rankOf(row))
      .sort((a, b) => rankOf(b) - rankOf(a))[0];
    // An old drill or survey in a file that is new to us is plain history.
    const isNews = !matches.of.has(row) && (matches.of.size > 0 || matches.rows.length === 1);
    if (!later || !(isNews || row.type === 'certificate.issued')) return [];
    const { id } = later.entry;
    const file = known.find(({ rows }) =>
      rows.some((each) => each.vessel === later.vessel && each.entry === id),
    )?.name;
    const [{ en, zh }, day] = [subjectOf(row), dayOf(later)];
    const isPaper = later.data.expiresOn !== undefined;
    const said = {
      en: `the log has a later ${en} of ${later.vessel}, ${isPaper ? 'expiring' : 'of'} ${day}, which still outranks this row.`,
      zh: `${later.vessel} 的记录中有更晚的${zh}（${day}${isPaper ? ' 到期' : ''}），仍以该记录为准。`,
    };
    const advice = file
      ? {
          en: `It came from ${quoted(file)}: if this file corrects that one, say so.`,
          zh: `该记录来自 ${quoted(file)}：如本文件是对它的更正，请指明。`,
        }
      : {
          en: `If that entry (${id}) is wrong, void it in her log.`,
          zh: `如该记录（${id}）有误，请在该船记录中将其作废。`,
        };
    const remedy = file
      ? ({ option: 'replaces', choices: [{ value: file, label: file }] } as const)
      : undefined;
    return [{ ...warning(row.place, { en: `${said.en} ${advice.en}`, zh: said.zh + advice.zh }), remedy }];
  });
}

export function overruled(row: Row, isVoid: boolean): ImportFault {
  const { en, zh } = subjectOf(row);
  return warning(row.place, {
    en: `${en} was ${isVoid ? 'voided' : 'amended'} in the log since this row was imported, and that stands.`,
    zh: `此行导入后，${zh}已在记录中被${isVoid ? '作废' : '更正'}，以记录为准。`,
  });
}

export const notInList = ({ vessel }: Standing, file?: string): ImportFault =>
  warning(
    { file },
    {
      en: `no longer lists ${vessel}. If she has left the fleet, record that on her page.`,
      zh: `不再列出 ${vessel}。如该船已退出船队，请在其页面记录。`,
    },
  );

export function takenForCorrection({ place, before, after }: Change): ImportFault[] {
  if (
    ['name', 'flag', 'manager'].every(
      (field) => (before.data[field] ?? after?.data[field]) === after?.data[field],
    )
  )
    return [];
  const en =
    'another name, flag or manager is taken as a correction. If she has really changed it, record that on her page instead.';
  return [
    warning(place, {
      en,
      zh: '船名、船旗或管理公司的改动将作为更正处理。如确已变更，请改在该船页面记录变更。',
    }),
  ];
}
