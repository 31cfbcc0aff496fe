import { HOUR, rule, timeText, type Verdict, type View } from '../../engine/index.js';
import { atSeaSince, missed, particulars } from '../../ship/index.js';
import { drillName, drillsHeld, type MusterDrill, musterDrills } from './records.js';
import { service } from './schedule.js';
import { isUnderChapterIII } from './scope.js';
import { crewTurnover, overAQuarter, type Turnover } from './turnover.js';

function judge(
  view: View,
  kind: MusterDrill,
  turnover: Turnover,
): Pick<Verdict, 'status' | 'message' | 'deadline'> {
  const { joined, sailed } = turnover[kind];
  const { en, zh } = drillName(kind);
  const newcomers = {
    en: `${en}: ${joined} of a crew of ${turnover.crew} have joined and not taken part in one aboard.`,
    zh: `${zh}：${turnover.crew} 名船员中有 ${joined} 名新上船且尚未在本船参加演习。`,
  };
  const saying = (en: string, zh: string) => ({ en: `${newcomers.en} ${en}`, zh: newcomers.zh + zh });
  if (sailed) {
    const deadline = sailed.at + 24 * HOUR;
    const time = timeText(deadline);
    return view.reached(deadline)
      ? {
          status: missed(view, deadline),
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
    status: view.read(atSeaSince) ? 'due' : 'ok',
    message: saying('Hold it within 24 hours of next leaving port.', '请在下次离港后 24 小时内演习。'),
  };
}

export const crewChangeDrill = rule({
  id: 'drill.crew-change',
  subjectField: 'kind',
  title: { en: 'Drills after a change of crew', zh: '船员更换后的演习' },
  citation: 'SOLAS III/19.3.2',
  test: 'If more than 25% of the crew have joined and not taken part in an abandon-ship or fire drill aboard in the last month, that drill is `due` on departure and a breach 24 hours after. For a change made at sea it is `due` at once, and the 24 hours run from the next departure.',
  reach: 'A drill with a list of those present counts only for them. One with no list counts for all aboard.',
  gaps: 'Someone who rejoins is known by name, or by the count in `returning`. A rank used as a name is taken for one person, unless it leaves and joins in one entry.',
  assess(view) {
    const turnover = view.read(crewTurnover);
    if (!turnover.entry || view.read(service) === 'laid-up') return undefined;
    const held = view.read(drillsHeld);
    const bound = isUnderChapterIII(view.read(particulars));
    return musterDrills
      .filter((kind) => bound || held[kind])
      .map((kind): Verdict => ({
        subject: kind,
        ...judge(view, kind, turnover),
        values: { joined: turnover[kind].joined, crew: turnover.crew },
        evidence: [held[kind]?.entry, turnover.entry, turnover[kind].sailed?.entry],
        actions: [{ type: 'drill.held', data: { kind } }],
      }));
  },
});
