import type { Entry } from '#events';
import type { LoadLineZone } from '#naval';
import { derived, fold, steady, type View } from '../../../engine/index.js';
import { fixOf, particulars, position } from '../../../ship/index.js';
import { isCrossCheck } from '../loading.js';
import { isStricter, surroundingsOf, type ZoneRange, zonesIn } from './chart.js';

interface RecordedZone {
  readonly entry: string;
  readonly zone: LoadLineZone;
  /** What the chart gave at that time. The record holds until that changes. */
  readonly charted?: string;
}

const surroundings = derived(({ read }) => {
  const fix = read(position);
  return fix ? surroundingsOf(fix) : undefined;
});

const keyOf = (range: ZoneRange | undefined) => range && `${range.laxest} ${range.strictest}`;

const chartedIn = (around: string | undefined, view: View) =>
  around === undefined ? undefined : zonesIn(around, view, view.read(particulars).lengthM);

const recording = ({ id }: Entry, zone: LoadLineZone, before: View): RecordedZone => ({
  entry: id,
  zone,
  charted: keyOf(chartedIn(before.read(surroundings), before)),
});

const statedIn = (entry: Entry<'loading.recorded' | 'stability.reported'>, before: View) =>
  entry.data.loadLineZone ? recording(entry, entry.data.loadLineZone, before) : null;

export const recordedZone = fold<RecordedZone | null>({
  name: 'stability.zone',
  initial: null,
  on: {
    'loading.recorded': (_, entry, before) => statedIn(entry, before),
    'stability.reported': (last, entry, before) =>
      statedIn(entry, before) ?? (isCrossCheck(entry, before) ? last : null),
    'waters.entered': (last, entry, before) =>
      entry.data.loadLineZone ? recording(entry, entry.data.loadLineZone, before) : last,
  },
});

export interface ZoneInForce extends ZoneRange {
  /** With neither a record nor a position, summer is assumed. */
  readonly from: 'record' | 'position' | 'assumed';
  readonly entry?: string;
}

function inForce(charted: ZoneRange | undefined, recorded: RecordedZone | null): ZoneInForce {
  if (recorded) {
    const { zone, entry } = recorded;
    const contradicted = charted && isStricter(charted.laxest, zone);
    const outdated =
      charted &&
      recorded.charted &&
      recorded.charted !== keyOf(charted) &&
      isStricter(zone, charted.strictest);
    if (!contradicted && !outdated) return { laxest: zone, strictest: zone, from: 'record', entry };
  }
  return charted
    ? { ...charted, from: 'position' }
    : { laxest: 'summer', strictest: 'summer', from: 'assumed' };
}

/** The zone recorded, unless her position and the date plainly give a stricter one, or she has left it. */
export const zoneInForce = steady((view) =>
  inForce(chartedIn(view.read(surroundings), view), view.read(recordedZone)),
);

/** For a fold: the deepest mark that she may use where this entry puts her. */
export function laxestZoneAt(entry: Entry, before: View): LoadLineZone {
  const fix = fixOf(entry, before);
  const around = fix === undefined ? before.read(surroundings) : fix ? surroundingsOf(fix) : undefined;
  const isCondition = entry.type === 'loading.recorded' || entry.type === 'stability.reported';
  const recorded = isCondition ? statedIn(entry, before) : before.read(recordedZone);
  return inForce(chartedIn(around, before), recorded).laxest;
}
