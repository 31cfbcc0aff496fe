import type { Words } from '#events';
import { addMonths, endOf, rule, timeText, type Verdict, type View } from '../../engine/index.js';
import { about, nameOf } from '../words.js';
import { deficiencies, type Deficiency } from './deficiencies.js';

const NOTICE_MONTHS = 3;

export const deficiencyOpen = rule({
  id: 'deficiency.open',
  title: { en: 'Deficiency or condition still open', zh: '未消除的缺陷或遗留项目' },
  citation: 'SOLAS I/6(c), I/19; MARPOL VI/5.3.3, VI/10',
  test:
    'Each deficiency, condition or non-conformity from a survey or an inspection, until it is closed. `due` from three months before its date, or at once if it has none; a breach after it. ' +
    'Port state action codes† set the limit where no date is given: 16 is 14 days and 18 three months. With 17 or 30 it is a breach to sail, and with 15 to sail from the next port. 10 closes it.',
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

function verdictOn(reference: string, open: Deficiency, view: View): Verdict {
  const { description, nature, foundOn, actionCodes, dueBy, sailingsLeft, sailed } = open;
  const overdue = dueBy !== undefined && view.passed(dueBy);
  const distant =
    dueBy !== undefined && sailingsLeft === undefined && !view.begun(addMonths(dueBy, -NOTICE_MONTHS));
  return {
    subject: reference,
    status: overdue || sailed ? 'breach' : distant ? 'ok' : 'due',
    message: about(deficiencyName(reference, open), actionOn(open, overdue)),
    values: { description, nature, foundOn, actionCodes, dueBy: dueBy ?? null },
    evidence: [open.entry, open.postponedBy, sailed?.entry],
    deadline: dueBy === undefined ? sailed?.at : Math.min(endOf(dueBy), sailed?.at ?? Infinity),
  };
}

function actionOn({ dueBy, sailingsLeft, sailed }: Deficiency, overdue: boolean): Words {
  if (sailed) {
    const time = timeText(sailed.at);
    return {
      en: `the ship sailed at ${time} with this open. Put it right and tell the authority, or record its closing.`,
      zh: `船舶于 ${time} 开航时此项仍未消除。请立即纠正并报告检查机关；如已消除，请补录。`,
    };
  }
  if (overdue) {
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
