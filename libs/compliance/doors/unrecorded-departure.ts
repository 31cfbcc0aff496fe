import type { Entry, Instant } from '#events';
import { greatCircle } from '#naval';
import { fold, rule, timeText } from '../engine/index.js';
import { policy } from '../ship/index.js';

const DEFAULT_BERTH_SHIFT_NM = 10;

interface Place {
  readonly lat: number;
  readonly lon: number;
  readonly entry: string;
}

interface PortStay {
  /** Her first position in this port. */
  readonly berth?: Place;
  /** The first of the positions, unbroken to the present, that lie too far from it. */
  readonly away?: { readonly at: Instant; readonly entry: string };
}

function placeOf({ id, data }: Entry): Place | undefined {
  const { lat, lon } = data as Partial<Place>;
  return lat === undefined || lon === undefined ? undefined : { lat, lon, entry: id };
}

/** Null at sea. It changes only as she crosses the limit, so that positions cost its rule nothing. */
export const portStay = fold<PortStay | null>({
  name: 'portStay',
  initial: {},
  on: {
    'voyage.departed': () => null,
    'voyage.arrived': (_, entry) => ({ berth: placeOf(entry) }),
  },
  otherwise: (stay, entry, before) => {
    const here = stay && placeOf(entry);
    if (!stay || !here) return stay;
    const { berth, away } = stay;
    if (!berth) return { berth: here };
    const limitNm = before.read(policy).berthShiftNm ?? DEFAULT_BERTH_SHIFT_NM;
    if (greatCircle.distanceNm(berth, here) <= limitNm) return away ? { berth } : stay;
    return away ? stay : { berth, away: { at: entry.at, entry: entry.id } };
  },
});

export const unrecordedDeparture = rule({
  id: 'voyage.unrecorded-departure',
  title: { en: 'Under way with no departure recorded', zh: '船舶已移动但未记录离港' },
  citation: 'SOLAS II-1/22.13; V/28',
  test: 'A ship that the log has in port, but whose position is more than a shift of berth (10 nautical miles unless set) from her first one there, is `unknown`: the rules for a ship at sea are not being applied to her.',
  gaps: 'A crossing shorter than the limit goes unnoticed, so set `berthShiftNm` below it.',
  assess({ read }) {
    const { berth, away } = read(portStay) ?? {};
    if (!away) return undefined;
    const time = timeText(away.at);
    return {
      status: 'unknown',
      message: {
        en: `The log has her in port, but since ${time} her positions are far from her berth, so nothing is judged as at sea. Log her departure, or her arrival where she now lies.`,
        zh: `记录显示船舶在港，但自 ${time} 起船位已远离泊位，航行中的各项要求均未评估。请补报离港，或补报抵达当前位置。`,
      },
      evidence: [berth?.entry, away.entry],
    };
  },
});
