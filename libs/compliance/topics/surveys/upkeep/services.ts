import type { ServiceKind, Words } from '#events';
import {
  type Action,
  addDays,
  addMonths,
  DAY,
  type Day,
  endOf,
  rule,
  startOf,
  type Verdict,
  type View,
} from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { certificates } from '../certificates/held.js';
import { earlier, later, type Period } from '../days.js';
import { standingOf } from '../overdue.js';
import { about, listOf, nameOf } from '../words.js';
import { intervals } from './intervals.js';
import { type Service, services, type Target } from './service-record.js';
import { safetyCertificate, yearlyDueBy } from './with-survey.js';

export function serviceName({ service, unit }: Target): Words {
  const { en, zh } = nameOf('service', service);
  return unit === undefined ? { en, zh } : { en: `${en} (${unit})`, zh: `${zh}（${unit}）` };
}

/** The soonest of the regulation's date, the company's and the one that was given with the work. */
function dueDateOf({ kind, completedOn, nextDueOn, every, postponed }: Service, view: View): Day | undefined {
  if (!completedOn) return nextDueOn;
  const dates = [
    nextDueOn,
    every?.months && addMonths(completedOn, every.months),
    every?.days && addDays(completedOn, every.days),
  ].filter((day) => typeof day === 'string');
  if (!kind) return dates.sort()[0];
  const { months, withSurveyOf, ownDate, graceMonths = 0 } = intervals[kind];
  const byRule = withSurveyOf
    ? yearlyDueBy(completedOn, safetyCertificate(view.read(certificates), withSurveyOf))
    : addMonths(completedOn, months);
  const dueBy = dates.reduce(earlier, ownDate ? (dates[0] ?? byRule) : byRule);
  return postponed
    ? later(dueBy, earlier(postponed.dueBy, addMonths(completedOn, months + graceMonths)))
    : dueBy;
}

/** Two months' notice, or three of work that is rarer than yearly. A company's short interval gives its last quarter. */
function periodOf({ kind, every, completedOn }: Service, closesOn: Day): Period {
  const months = every?.months ?? (kind ? intervals[kind].months : 12);
  const opensOn = addMonths(closesOn, months > 12 ? -3 : -2);
  if (!completedOn || (kind && !every)) return { opensOn, closesOn };
  const quarter = Math.ceil((startOf(closesOn) - startOf(completedOn)) / DAY / 4);
  return { opensOn: later(opensOn, addDays(closesOn, 1 - Math.max(quarter, 1))), closesOn };
}

const completion = ({ service, unit }: Target): Action => ({
  type: 'service.completed',
  data: { service, unit },
});

function verdictOn(done: Service, view: View): Verdict {
  const { service, kind, unit, completedOn, entry, scheduledBy, postponed } = done;
  const facts = {
    subject: unit === undefined ? service : `${service}/${unit}`,
    citation: kind ? intervals[kind].citation : 'ISM Code 10.2',
    evidence: [entry, scheduledBy, postponed?.entry],
  };
  const values = { service, unit: unit ?? null, completedOn: completedOn ?? null };
  const dueBy = dueDateOf(done, view);
  if (!dueBy) {
    const text = completedOn
      ? {
          en: 'Plimsoll does not know this item. Give its interval or its next date, or correct the name.',
          zh: '系统不识别此项目。请设定其间隔或下次到期日，或更正名称。',
        }
      : { en: 'record when it was last done.', zh: '请录入最近一次的完成日期。' };
    const actions: Action[] = [
      completedOn ? { type: 'service.scheduled', data: { service, unit } } : completion(done),
      { type: 'service.waived', data: { service, unit } },
    ];
    return { ...facts, status: 'unknown', message: about(serviceName(done), text), values, actions };
  }
  const after = (lastOn: Day) => {
    const afresh = { ...done, completedOn: lastOn, nextDueOn: undefined, postponed: undefined };
    return periodOf(afresh, dueDateOf(afresh, view) ?? addMonths(lastOn, 60));
  };
  const { status, period, text } = standingOf(periodOf(done, dueBy), after, view);
  return {
    ...facts,
    status,
    message: about(serviceName(done), text),
    values: { ...period, dueBy: period.closesOn, ...values },
    deadline: endOf(period.closesOn),
    actions: [completion(done)],
  };
}

export const serviceInterval = rule({
  id: 'service.interval',
  subjectField: 'service',
  title: { en: 'Periodic service or test', zh: '定期检修与试验' },
  citation: 'SOLAS II-1/5.5, III/20, IV/15.9, V/18.9; ISM Code 12.1; IS Code B/4.1.9',
  test:
    'Each service on record, by boat or unit where one is named. Every five years: the lightweight survey, falls, winch brake load test, release gear and raft hook overhauls, ' +
    'EPIRB shore maintenance and 15 ppm alarm calibration†. Every twelve months: the internal audit (which may be postponed by three) and liferafts (by five†). ' +
    'With each yearly survey: the launching gear examination and the EPIRB, AIS and stability instrument tests. `due` for the last two months of a yearly interval and three of a five-yearly one. ' +
    'Tracked once recorded: gangway wires (five years), the VDR†, fire-fighting equipment†, immersion suits†, hydrostatic releases†, pyrotechnics†, lifting gear†, the compass† and the company’s own items. ' +
    'A sooner `nextDueOn`, or a shorter interval of the company’s, prevails.',
  reach:
    'Work holds for its interval. One that is dated after its own entry has not been done. What fell due before her record starts is `unknown`, until a whole interval has nearly run within the record. ' +
    'What falls due while she is laid up or in dock is `due` until she sails.',
  gaps: 'Liferafts approved for extended service intervals are not modelled.',
  assess: (view) => view.read(services).done.map((done) => verdictOn(done, view)),
});

export const serviceRecords = rule({
  id: 'service.records',
  title: { en: 'Records of services and tests', zh: '检修与试验记录' },
  citation: serviceInterval.citation,
  test: '`unknown` while any service or test that the ship needs has never been recorded, nor waived as not applying to her. `missing` lists them.',
  reach:
    'A waiver stands until the service is recorded or scheduled. A change of her particulars can add to the list.',
  assess({ read }) {
    const ship = read(particulars);
    const { done, waived } = read(services);
    const needed = (Object.keys(intervals) as ServiceKind[]).filter((service) =>
      intervals[service].requiredOf?.(ship),
    );
    if (needed.length === 0) return undefined;
    const missing = needed.filter(
      (kind) => !waived.includes(kind) && !done.some(({ service }) => service === kind),
    );
    const names = listOf(missing.map((service) => serviceName({ service })));
    return {
      status: missing.length > 0 ? 'unknown' : 'ok',
      message:
        missing.length > 0
          ? {
              en: `Record when each of these was last done: ${names.en}.`,
              zh: `请录入下列各项最近一次的完成日期：${names.zh}。`,
            }
          : { en: 'Every periodic service and test is on record.', zh: '各项定期检修与试验均有记录。' },
      values: { missing },
      actions: missing.map((service) => completion({ service })),
    };
  },
});
