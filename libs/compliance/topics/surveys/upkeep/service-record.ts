import { type Entry, type ServiceKind, serviceNamed } from '#events';
import { type Day, dayOf, fold, type View } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { completionOf, isPostdated } from '../days.js';
import { intervals } from './intervals.js';

/** With no unit, it is about all of the ship's. With no kind, it is an item of the company's own. */
export interface Target {
  readonly service: string;
  readonly kind?: ServiceKind;
  readonly unit?: string;
}

export interface OwnInterval {
  readonly months?: number;
  readonly days?: number;
}

export interface Service extends Target {
  readonly entry: string;
  /** Left out for one that is only scheduled. */
  readonly completedOn?: Day;
  readonly nextDueOn?: Day;
  readonly every?: OwnInterval;
  readonly scheduledBy?: string;
  readonly postponed?: { readonly dueBy: Day; readonly entry: string };
}

interface Services {
  /** The latest for each service and unit. */
  readonly done: readonly Service[];
  readonly waived: readonly string[];
}

const isSame = (a?: string, b?: string) => a?.toLowerCase() === b?.toLowerCase();

/** A name goes on as it was first written, so that its finding stays the same one. */
function targetOf({ done }: Services, data: { service: string; unit?: string }): Target {
  const named = serviceNamed(data.service);
  const same = done.filter((each) => isSame(each.service, named.service));
  const unit = data.unit ?? named.unit;
  return {
    service: same[0]?.service ?? named.service,
    kind: named.kind,
    unit: same.find((each) => isSame(each.unit, unit))?.unit ?? unit,
  };
}

const reaches = (target: Target, other: Target) =>
  target.service === other.service && (target.unit === undefined || target.unit === other.unit);

function intervalOf({ data }: Entry<'service.completed' | 'service.scheduled'>): OwnInterval | undefined {
  const { intervalMonths: months, intervalDays: days } = data;
  return (months ?? days) ? { months, days } : undefined;
}

function complete(services: Services, service: Service & { completedOn: Day }): Services {
  const { done, waived } = services;
  const isLater = (other: Service) => (other.completedOn ?? '') > service.completedOn;
  if (done.some((other) => reaches(other, service) && isLater(other))) return services;
  const last = done.findLast((other) => other.every && (reaches(other, service) || reaches(service, other)));
  const kept = done.filter((other) =>
    reaches(service, other)
      ? isLater(other)
      : !reaches(other, service) || (other.completedOn ?? other.nextDueOn),
  );
  return {
    done: [...kept, { ...service, every: service.every ?? last?.every }],
    waived: waived.filter((kind) => kind !== service.service),
  };
}

function schedule(all: Services, entry: Entry<'service.scheduled'>): Services {
  const target = targetOf(all, entry.data);
  const scheduled = (service: Service): Service => ({
    ...service,
    every: intervalOf(entry) ?? service.every,
    nextDueOn: entry.data.nextDueOn ?? service.nextDueOn,
    scheduledBy: entry.id,
  });
  const whole = all.done.find((each) => reaches(each, target));
  const done = all.done.some((each) => reaches(target, each))
    ? all.done
    : [...all.done, { entry: entry.id, ...whole, ...target }];
  return {
    done: done.map((each) => (reaches(target, each) ? scheduled(each) : each)),
    waived: all.waived.filter((kind) => kind !== target.service),
  };
}

type Readings = Entry<'inclining.completed' | 'lightship.surveyed' | 'stability-instrument.tested'>;

/** Work that is logged with its readings. The stability rules judge those; here only its day counts. */
function completeWith(all: Services, kind: ServiceKind, { id, at, data }: Readings): Services {
  const dated = { id, at, data: { completedOn: data.completedOn ?? dayOf(at) } };
  return isPostdated(dated) ? all : complete(all, { service: kind, kind, ...completionOf(dated) });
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
    'service.completed': (all, entry) =>
      isPostdated(entry)
        ? all
        : complete(all, {
            ...targetOf(all, entry.data),
            ...completionOf(entry),
            nextDueOn: entry.data.nextDueOn,
            every: intervalOf(entry),
          }),
    'service.scheduled': schedule,
    'inclining.completed': weighed,
    'lightship.surveyed': weighed,
    'stability-instrument.tested': (all, entry) => completeWith(all, 'stability-instrument-test', entry),
    'service.postponed': (all, { id, data }) => {
      const target = targetOf(all, data);
      const postponed = { dueBy: data.dueBy, entry: id };
      return {
        ...all,
        done: all.done.map((each) => (reaches(target, each) ? { ...each, postponed } : each)),
      };
    },
    'service.waived': (all, { data }) => {
      const target = targetOf(all, data);
      const wholly = target.kind && target.unit === undefined && !all.waived.includes(target.service);
      return {
        done: all.done.filter((each) => !reaches(target, each)),
        waived: wholly ? [...all.waived, target.service] : all.waived,
      };
    },
  },
});
