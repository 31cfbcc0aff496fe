import type { DataOf, Instant } from '#events';
import { derived, fold, isoOf, type Scope, type SetAside, startOf, type View } from '../engine/index.js';
import { inFleet, isExact } from './particulars.js';

/** When her record starts: at her first registration, unless that states another day. */
export const recordStart = fold<Instant | null>({
  name: 'recordStart',
  initial: null,
  on: {
    'vessel.registered': (start, { at, data }) => start ?? (data.recordFrom ? startOf(data.recordFrom) : at),
  },
});

/** Whether a deadline ran out before her record starts, so that the lack of an entry proves nothing. */
export const beforeRecord = ({ read }: View, deadline: Instant): boolean =>
  deadline <= (read(recordStart) ?? -Infinity);

/** What a passed deadline with nothing on record amounts to. */
export const missed = (view: View, deadline: Instant): 'breach' | 'unknown' =>
  beforeRecord(view, deadline) ? 'unknown' : 'breach';

const others = (all: readonly SetAside[], { topic, rule, subject }: DataOf<'rule.resumed'>) =>
  all.filter((one) => one.topic !== topic || one.rule !== rule || one.subject !== subject);

export const setAside = fold<readonly SetAside[]>({
  name: 'setAside',
  initial: [],
  on: {
    'rule.set-aside': (all, { id, at, data }) => [
      ...others(all, data),
      { ...data, entry: id, since: isoOf(at) },
    ],
    'rule.resumed': (all, { data }) => others(all, data),
  },
});

export const scope = derived(({ read, reached }): Scope => ({
  inForce: read(inFleet),
  onRecord: reached(read(recordStart) ?? -Infinity),
  exact: read(isExact),
  setAside: read(setAside),
}));
