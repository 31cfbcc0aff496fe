import type { Entry, Instant } from '#events';
import { type ByName, fold, MINUTE, rule, timeText, type Verdict, type View } from '../../engine/index.js';
import {
  atSeaAfter,
  atSeaSince,
  type Logged,
  missed,
  particulars,
  policy,
  UNRECORDED_DEPARTURE,
  voyage,
} from '../../ship/index.js';

const DEFAULT_PATROL_MINUTES = 60;

export const scupperValves = fold<ByName<Logged & { readonly open: boolean }>>({
  name: 'scupperValves',
  initial: {},
  on: {
    'scupper.opened': (all, { id, at, data }) => ({ ...all, [data.valve]: { open: true, at, entry: id } }),
    'scupper.closed': (all, { id, at, data }) => ({ ...all, [data.valve]: { open: false, at, entry: id } }),
  },
});

export const scupperOpenAtSea = rule({
  id: 'scupper.open-at-sea',
  title: { en: 'Scupper valves', zh: '航行中保持泄水孔阀开启' },
  citation: 'SOLAS II-2/20.6.1.4.1.2',
  test: 'On a ro-ro passenger ship at sea, the discharge valves of the vehicle decks’ scuppers are open.',
  reach: 'A valve stays as it was last logged.',
  gaps: 'A valve is known from its first logged operation.',
  assess(view) {
    const { read } = view;
    if (read(particulars).type !== 'ro-ro-passenger') return undefined;
    return Object.entries(read(scupperValves)).map(([valve, { open, at, entry }]): Verdict => {
      if (open || !atSeaAfter(view, at)) {
        const message = open
          ? { en: 'Open.', zh: '已开启。' }
          : { en: 'Closed in port. Open it before sailing.', zh: '在港关闭。请在开航前打开。' };
        return { subject: valve, status: 'ok', message, values: { open }, evidence: [entry] };
      }
      return {
        subject: valve,
        status: 'breach',
        message: {
          en: `Scupper valve "${valve}" is closed at sea, so water cannot leave the vehicle deck. Open it now.`,
          zh: `泄水孔阀“${valve}”在航行中关闭，车辆甲板积水无法排出。请立即打开。`,
        },
        values: { open },
        evidence: [entry, read(atSeaSince)?.entry],
        actions: [{ type: 'scupper.opened', data: { valve } }],
      };
    });
  },
});

interface Watch {
  readonly television: boolean;
  /** When the decks were last seen, by a patrol or by television that has since stopped. */
  readonly seenAt?: Instant;
  /** Her time at sea on whole crossings since then. */
  readonly unwatchedMs?: number;
  readonly entry: string;
}

/** Calling at a port is no patrol, or a ferry on short crossings would never need one. */
function afterCrossing(watch: Watch | null, { at }: Entry, { read }: View): Watch | null {
  const { atSea, departure } = read(voyage);
  const sailed = atSea ? departure : undefined;
  if (!watch || watch.television || !sailed || (watch.seenAt ?? -Infinity) >= sailed.at) return watch;
  return { ...watch, unwatchedMs: (watch.unwatchedMs ?? 0) + at - sailed.at };
}

export const vehicleDeckWatch = fold<Watch | null>({
  name: 'vehicleDeckWatch',
  initial: null,
  on: {
    'vehicle-deck.patrolled': (watch, { id, at }) =>
      watch?.television ? watch : { television: false, seenAt: at, entry: id },
    'vehicle-deck.surveillance-changed': (watch, { id, at, data }) =>
      watch?.television === data.working
        ? watch
        : { television: data.working, seenAt: watch?.television ? at : watch?.seenAt, entry: id },
    'voyage.arrived': afterCrossing,
    'lay-up.started': () => null,
  },
});

export const vehicleDeckWatched = rule({
  id: 'vehicle-deck.watched',
  title: { en: 'Watch on vehicle decks', zh: '航行中监控车辆甲板' },
  citation: 'SOLAS II-1/23.1',
  test: 'On a ro-ro passenger ship at sea, the vehicle decks are watched by television, or patrolled at the company’s interval (60 minutes unless set), counted from departure. Crossings with no patrol add up. `unknown` where neither was ever logged.',
  reach: 'Television is trusted until it is logged as stopped, or she is docked or laid up.',
  gaps: 'The regulation says “continuously”; the interval is company policy.',
  assess(view): Verdict | undefined {
    const { read, reached } = view;
    if (read(particulars).type !== 'ro-ro-passenger') return undefined;
    const departure = read(atSeaSince);
    if (!departure) return undefined;
    const actions = [
      { type: 'vehicle-deck.patrolled', data: {} },
      { type: 'vehicle-deck.surveillance-changed', data: { working: true } },
    ] as const;
    const watch = read(vehicleDeckWatch);
    if (!watch) {
      return {
        status: 'unknown',
        message: {
          en: 'The log shows no watch on the vehicle decks. Log the patrols, or that television watches them.',
          zh: '记录中没有车辆甲板的监控信息。请记录巡查情况或电视监视已启用。',
        },
        actions,
      };
    }
    const evidence = [watch.entry, departure.entry];
    if (watch.television) {
      return { status: 'ok', message: { en: 'Watched by television.', zh: '电视监视中。' }, evidence };
    }
    const minutes = read(policy).patrolMinutes ?? DEFAULT_PATROL_MINUTES;
    const leftMs = Math.max(0, Math.round(minutes * MINUTE) - (watch.unwatchedMs ?? 0));
    const deadline = Math.max(watch.seenAt ?? departure.at, departure.at) + leftMs;
    const time = timeText(deadline);
    const late = reached(deadline);
    const message = late
      ? {
          en: `The vehicle decks were due a patrol by ${time}. Patrol them now, and log it.`,
          zh: `车辆甲板本应于 ${time} 前巡查。请立即巡查并记录。`,
        }
      : { en: `Patrol the vehicle decks by ${time}.`, zh: `请于 ${time} 前巡查车辆甲板。` };
    const facts = { message, evidence, deadline, actions };
    if (!late) return { status: 'ok', ...facts };
    return atSeaAfter(view, deadline)
      ? { status: missed(view, deadline), ...facts }
      : { status: 'unknown', cause: UNRECORDED_DEPARTURE, ...facts };
  },
});
