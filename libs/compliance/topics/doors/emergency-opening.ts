import { rule, timeText, type Verdict } from '../../engine/index.js';
import { atSeaSince, particulars } from '../../ship/index.js';
import { closing, doors } from './doors.js';
import { isOpenForEmergency } from './open-door.js';
import { regimeOf } from './regimes.js';

export const doorEmergencyOpening = rule({
  id: 'door.emergency-opening',
  title: { en: 'Opened for an emergency', zh: '紧急情况下开启' },
  citation: 'SOLAS II-1/22.5',
  test: 'A portable plate or wide sliding door that is open at sea for an emergency is no breach, but is `due` until it is closed, so that the office hears of it.',
  reach: 'An emergency logged before she sailed does not count for this voyage.',
  assess({ read }) {
    const departure = read(atSeaSince);
    if (!departure) return undefined;
    return read(doors).flatMap((door): Verdict[] => {
      const { state } = door;
      if (!state || !isOpenForEmergency(state, departure)) return [];
      const regime = regimeOf(door, read(particulars));
      if (regime !== 'portable-plate' && regime !== 'wide-sliding') return [];
      const since = timeText(state.since);
      const message = {
        en: `"${door.door}" has been open for an emergency since ${since}. Close it watertight as soon as that allows.`,
        zh: `“${door.door}”自 ${since} 起因紧急情况开启。情况允许时请立即关闭并保证水密。`,
      };
      const evidence = [state.entry, state.purpose?.entry];
      return [{ subject: door.door, status: 'due', message, evidence, actions: closing(door) }];
    });
  },
});
