import type { Instant } from '#events';
import { fold, HOUR, rule, timeText, type Verdict, type View } from '../engine/index.js';
import { particulars, voyage } from '../ship/index.js';
import { drillName, drillsHeld } from './records.js';
import { service } from './schedule.js';
import { isUnderChapterIII } from './scope.js';

export const musterDrills = ['abandon-ship', 'fire'] as const;
export type MusterDrill = (typeof musterDrills)[number];

export const isMusterDrill = (kind: string): kind is MusterDrill =>
  musterDrills.includes(kind as MusterDrill);

interface Newcomers {
  readonly joined: number;
  /** Her first departure with more than a quarter of the crew undrilled. Calling elsewhere buys no time. */
  readonly sailed?: { readonly at: Instant; readonly entry: string };
}

type Turnover = Record<MusterDrill, Newcomers> & { readonly crew: number; readonly entry: string };

const overAQuarter = (joined: number, crew: number) => joined * 4 > crew;

function sailing(turnover: Turnover, at: Instant, entry: string): Turnover {
  return musterDrills.reduce((all, kind) => {
    const { joined, sailed } = all[kind];
    return !sailed && overAQuarter(joined, all.crew)
      ? { ...all, [kind]: { joined, sailed: { at, entry } } }
      : all;
  }, turnover);
}

/** How many have joined since each drill. Null until a change of crew is logged. */
export const crewTurnover = fold<Turnover | null>({
  name: 'crewTurnover',
  initial: null,
  on: {
    'crew.changed': (last, { id, at, data }, before) => {
      const added = (kind: MusterDrill) => ({
        ...last?.[kind],
        joined: (last?.[kind].joined ?? 0) + data.joined,
      });
      const turnover = {
        'abandon-ship': added('abandon-ship'),
        fire: added('fire'),
        crew: data.crew,
        entry: id,
      };
      const { departure } = before.read(voyage);
      return departure?.at === at ? sailing(turnover, at, departure.entry) : turnover;
    },
    'drill.held': (last, { data: { kind } }) =>
      last && isMusterDrill(kind) && last[kind].joined > 0 ? { ...last, [kind]: { joined: 0 } } : last,
    'voyage.departed': (last, { id, at }) => last && sailing(last, at, id),
  },
});

function judge(
  view: View,
  kind: MusterDrill,
  turnover: Turnover,
): Pick<Verdict, 'status' | 'message' | 'deadline'> {
  const { joined, sailed } = turnover[kind];
  const { en, zh } = drillName(kind);
  const newcomers = {
    en: `${en}: ${joined} of a crew of ${turnover.crew} have joined since the last.`,
    zh: `${zh}：上次演习后，${turnover.crew} 名船员中有 ${joined} 名新上船。`,
  };
  const saying = (en: string, zh: string) => ({ en: `${newcomers.en} ${en}`, zh: newcomers.zh + zh });
  if (sailed) {
    const deadline = sailed.at + 24 * HOUR;
    const time = timeText(deadline);
    return view.reached(deadline)
      ? {
          status: 'breach',
          deadline,
          message: saying(
            `It had to be held by ${time}. Hold it now.`,
            `本应于 ${time} 前演习。请立即进行。`,
          ),
        }
      : { status: 'due', deadline, message: saying(`Hold it by ${time}.`, `请于 ${time} 前演习。`) };
  }
  if (!overAQuarter(joined, turnover.crew)) return { status: 'ok', message: newcomers };
  return {
    status: view.read(voyage).atSea ? 'due' : 'ok',
    message: saying('Hold it within 24 hours of next leaving port.', '请在下次离港后 24 小时内演习。'),
  };
}

export const crewChangeDrill = rule({
  id: 'drill.crew-change',
  subjectField: 'kind',
  title: { en: 'Drills after a change of crew', zh: '船员更换后的演习' },
  citation: 'SOLAS III/19.3.2',
  test: 'If more than 25% of the crew joined since the last abandon-ship or fire drill, that drill is `due` on departure and a breach 24 hours after. For a change made at sea it is `due` at once, and the 24 hours run from the next departure.',
  gaps: 'Someone who rejoins within a month of a drill on this ship still counts as new.',
  assess(view) {
    const turnover = view.read(crewTurnover);
    if (!turnover || view.read(service) === 'laid-up') return undefined;
    const held = view.read(drillsHeld);
    const bound = isUnderChapterIII(view.read(particulars));
    return musterDrills
      .filter((kind) => bound || held[kind])
      .map((kind) => ({
        subject: kind,
        ...judge(view, kind, turnover),
        values: { joined: turnover[kind].joined, crew: turnover.crew },
        evidence: [held[kind]?.entry, turnover.entry, turnover[kind].sailed?.entry],
      }));
  },
});
