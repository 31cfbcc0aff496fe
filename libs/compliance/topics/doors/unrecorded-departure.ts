import { isoOf, rule, timeText } from '../../engine/index.js';
import { portStay, voyage } from '../../ship/index.js';

export const unrecordedDeparture = rule({
  id: 'voyage.unrecorded-departure',
  title: { en: 'Under way with no departure recorded', zh: '船舶已移动但未记录离港' },
  citation: 'SOLAS II-1/22.13; V/28',
  test: 'A ship that the log has in port, but whose position is more than a shift of berth (10 nautical miles unless set) from her first one there, or shows more than harbour speed (6 knots unless set), is `unknown` until her departure or arrival is logged. While she shows that speed, the other rules judge her as at sea.',
  reach: 'It ends with a slow position back at her berth.',
  gaps: 'A slow crossing shorter than the limit goes unnoticed, so set `berthShiftNm` below it.',
  assess({ read }) {
    const { berth, away } = read(portStay) ?? {};
    if (!away) return undefined;
    const time = timeText(away.at);
    return {
      status: 'unknown',
      message: {
        en: `The log has her in port, but since ${time} her positions show her under way or far from her berth. Log her departure, or her arrival where she now lies.`,
        zh: `记录显示船舶在港，但自 ${time} 起船位显示其在航行或已远离泊位。请补报离港，或补报抵达当前位置。`,
      },
      evidence: [berth?.entry, away.entry],
      actions: [
        { type: 'voyage.departed', data: { port: read(voyage).arrival?.port }, before: isoOf(away.at) },
        { type: 'voyage.arrived', data: {} },
      ],
    };
  },
});
