import type { Words } from '#events';
import {
  addMonths,
  endOf,
  rule,
  type Status,
  timeText,
  type Verdict,
  type View,
} from '../../../engine/index.js';
import { portStay } from '../../../ship/index.js';
import { isInherited, overdue } from '../overdue.js';
import { about, joined, nameOf, whileIdle } from '../words.js';
import { deficiencies, type Deficiency } from './deficiencies.js';

const NOTICE_MONTHS = 3;

export const deficiencyOpen = rule({
  id: 'deficiency.open',
  title: { en: 'Deficiency or condition still open', zh: '未消除的缺陷或遗留项目' },
  citation: 'SOLAS I/6(c), I/19; MARPOL VI/5.3.3, VI/10',
  test:
    'Each deficiency, condition or non-conformity from a survey or an inspection, until it is closed. `due` from three months before its date, or at once if it has none; a breach after it. ' +
    'Port state action codes set the limit where no date is given: 16 is 14 days and 18 three months. With 17 or 30 it is a breach to sail, and with 15 to sail from the next port. 10 closes it.',
  reach:
    'A position that shows her under way counts as sailing. One whose limit ran out before her record starts, or that has no date and was found over two weeks before it, is `unknown`. ' +
    'A closing by a number that two reports share is taken for the later, which is `unknown` until a closing gives `foundOn` or `inspection`, or both are closed.',
  assess: (view) =>
    Object.entries(view.read(deficiencies).open).map(([reference, open]) => verdictOn(reference, open, view)),
});

export function deficiencyName(
  reference: string,
  { nature, description }: Pick<Deficiency, 'nature' | 'description'>,
): Words {
  const { en, zh } = nameOf('nature', nature);
  const brief = [...description.replaceAll(/[\s\p{Cc}]+/gu, ' ')];
  const text = brief.length > 120 ? `${brief.slice(0, 119).join('')}…` : brief.join('');
  return { en: `${en} ${reference} (${text})`, zh: `${zh} ${reference}（${text}）` };
}

function verdictOn(reference: string, logged: Deficiency, view: View): Verdict {
  const { description, nature, foundOn, inspection, actionCodes, dueBy, sailingsLeft, perhapsClosed } =
    logged;
  const { since = -Infinity, way } = (sailingsLeft === 0 && view.read(portStay)) || {};
  const sailed = logged.sailed ?? (way && since <= logged.at && logged.at < way.at ? way : undefined);
  const open = { ...logged, sailed };
  const late = dueBy !== undefined && view.passed(dueBy);
  const deadline = dueBy === undefined ? sailed?.at : Math.min(endOf(dueBy), sailed?.at ?? Infinity);
  const which = { deficiency: reference, foundOn, inspection };
  const verdict = (status: Status, text: Words): Verdict => ({
    subject: reference,
    status,
    message: about(deficiencyName(reference, open), text),
    values: { description, nature, foundOn, actionCodes, dueBy: dueBy ?? null },
    evidence: [open.entry, open.postponedBy, sailed?.entry, perhapsClosed?.entry],
    deadline,
    actions: [
      { type: 'deficiency.closed', data: which },
      { type: 'deficiency.postponed', data: which },
    ],
  });

  if (perhapsClosed) {
    return verdict('unknown', {
      en: `a closing names only ${open.number}, which another report uses too. If it meant this one, close it again with the day on which it was found.`,
      zh: `消除记录仅注明编号 ${open.number}，而另一份报告也使用该编号。如指本项，请注明发现日期后重新记录消除。`,
    });
  }
  const undated = dueBy === undefined || sailingsLeft !== undefined;
  const missed = (late || sailed) && deadline !== undefined ? overdue(view, deadline) : undefined;
  if (missed === 'unknown' || (undated && isInherited(view, foundOn))) {
    return verdict('unknown', {
      en: `found on ${foundOn}, before her record starts. Record its closing, or the day by which it must be closed.`,
      zh: `发现于 ${foundOn}，早于本船记录起始日。请补录消除情况，或录入消除期限。`,
    });
  }
  const distant = !undated && !view.begun(addMonths(dueBy, -NOTICE_MONTHS));
  const status = sailed ? 'breach' : (missed ?? (distant ? 'ok' : 'due'));
  return verdict(status, joined(actionOn(open, late), late && status === 'due' && whileIdle));
}

function actionOn({ dueBy, sailingsLeft, sailed }: Deficiency, late: boolean): Words {
  if (sailed) {
    const time = timeText(sailed.at);
    return {
      en: `the ship sailed at ${time} with this open. Put it right and tell the authority, or record its closing.`,
      zh: `船舶于 ${time} 开航时此项仍未消除。请立即纠正并报告检查机关；如已消除，请补录。`,
    };
  }
  if (late) {
    return {
      en: `was to be closed by ${dueBy}. Put it right now, or record its closing.`,
      zh: `应不迟于 ${dueBy} 消除，现已逾期。请立即纠正；如已消除，请补录。`,
    };
  }
  if (sailingsLeft === 0)
    return { en: 'put it right before the next departure.', zh: '请在下次开航前纠正。' };
  if (sailingsLeft !== undefined) return { en: 'put it right at the next port.', zh: '请在下一港纠正。' };
  if (dueBy) return { en: `put it right by ${dueBy}.`, zh: `请不迟于 ${dueBy} 纠正。` };
  return { en: 'put it right, and record its closing.', zh: '请予纠正，并记录消除情况。' };
}
