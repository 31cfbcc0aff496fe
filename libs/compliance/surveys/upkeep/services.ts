import type { Entry, ServiceKind, Words } from '#events';
import {
  addMonths,
  type Day,
  dayOf,
  endOf,
  fold,
  rule,
  type Verdict,
  type View,
} from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { certificates } from '../certificates/held.js';
import { type Completed, completionOf, earlier, later, statusIn } from '../days.js';
import { about, dueText, listOf, nameOf } from '../words.js';
import { intervals } from './intervals.js';
import { safetyCertificate, yearlyDueBy } from './with-survey.js';

/** With no unit, it is about all of the ship's. */
interface Target {
  readonly service: ServiceKind;
  readonly unit?: string;
}

interface Service extends Target, Completed {
  readonly nextDueOn?: Day;
  readonly postponed?: { readonly dueBy: Day; readonly entry: string };
}

interface Services {
  /** The latest for each service and unit. */
  readonly done: readonly Service[];
  readonly waived: readonly ServiceKind[];
}

const reaches = (target: Target, other: Target) =>
  target.service === other.service && (target.unit === undefined || target.unit === other.unit);

function complete(services: Services, service: Service): Services {
  const { done, waived } = services;
  if (done.some((other) => reaches(other, service) && other.completedOn > service.completedOn))
    return services;
  return {
    done: [
      ...done.filter((other) => !reaches(service, other) || other.completedOn > service.completedOn),
      service,
    ],
    waived: waived.filter((kind) => kind !== service.service),
  };
}

type Readings = Entry<'inclining.completed' | 'lightship.surveyed' | 'stability-instrument.tested'>;

/** Work that is logged with its readings. The stability rules judge those; here only its day counts. */
function completeWith(all: Services, service: ServiceKind, { id, at, data }: Readings): Services {
  const completedOn = data.completedOn ?? dayOf(at);
  return complete(all, { service, ...completionOf({ id, at, data: { completedOn } }) });
}

/** Any ship may be inclined, but only a passenger ship has to be weighed again. */
const weighed = (all: Services, entry: Readings, before: View) =>
  intervals['lightweight-survey'].requiredOf?.(before.read(particulars))
    ? completeWith(all, 'lightweight-survey', entry)
    : all;

export const services = fold<Services>({
  name: 'services',
  initial: { done: [], waived: [] },
  on: {
    'service.completed': (all, entry) => {
      const { service, unit, nextDueOn } = entry.data;
      return complete(all, { service, unit, nextDueOn, ...completionOf(entry) });
    },
    'inclining.completed': weighed,
    'lightship.surveyed': weighed,
    'stability-instrument.tested': (all, entry) => completeWith(all, 'stability-instrument-test', entry),
    'service.postponed': (all, { id, data }) => ({
      ...all,
      done: all.done.map((each) =>
        reaches(data, each) ? { ...each, postponed: { dueBy: data.dueBy, entry: id } } : each,
      ),
    }),
    'service.waived': ({ done, waived }, { data }) => ({
      done: done.filter((each) => !reaches(data, each)),
      waived: data.unit !== undefined || waived.includes(data.service) ? waived : [...waived, data.service],
    }),
  },
});

export function serviceName({ service, unit }: Target): Words {
  const { en, zh } = nameOf('service', service);
  return unit === undefined ? { en, zh } : { en: `${en} (${unit})`, zh: `${zh}（${unit}）` };
}

function dueDateOf({ service, completedOn, nextDueOn, postponed }: Service, view: View): Day {
  const { months, withSurveyOf, graceMonths = 0 } = intervals[service];
  const byRule = withSurveyOf
    ? yearlyDueBy(completedOn, safetyCertificate(view.read(certificates), withSurveyOf))
    : addMonths(completedOn, months);
  const dueBy = earlier(byRule, nextDueOn ?? byRule);
  return postponed
    ? later(dueBy, earlier(postponed.dueBy, addMonths(completedOn, months + graceMonths)))
    : dueBy;
}

function verdictOn(done: Service, view: View): Verdict {
  const { service, unit, completedOn, entry, postponed } = done;
  const { citation, months } = intervals[service];
  const dueBy = dueDateOf(done, view);
  const period = { opensOn: addMonths(dueBy, months > 12 ? -3 : -2), closesOn: dueBy };
  const status = statusIn(period, view);
  return {
    subject: unit === undefined ? service : `${service}/${unit}`,
    status,
    citation,
    message: about(serviceName(done), dueText(status, dueBy)),
    values: { ...period, dueBy, service, unit: unit ?? null, completedOn },
    evidence: [entry, postponed?.entry],
    deadline: endOf(dueBy),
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
    'A sooner `nextDueOn` prevails.',
  gaps: 'Liferafts approved for extended service intervals are not modelled.',
  assess: (view) => view.read(services).done.map((done) => verdictOn(done, view)),
});

export const serviceRecords = rule({
  id: 'service.records',
  title: { en: 'Records of services and tests', zh: '检修与试验记录' },
  citation: serviceInterval.citation,
  test: '`unknown` while any service or test that the ship needs has never been recorded, nor waived as not applying to her. `missing` lists them.',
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
    };
  },
});
