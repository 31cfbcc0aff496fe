import type { Words } from '#events';
import { rule } from '../../engine/index.js';
import { ANALYSIS_REACH, everyShip, judgingAnalysis } from './analysed.js';

const LEAST_SHARE_IN_ROOMS = 0.98;
const DRAUGHT_TOLERANCE_M = 0.05;

export const subdivisionModel = rule({
  id: 'subdivision.model',
  title: { en: 'Subdivision model', zh: '分舱模型' },
  citation: 'SOLAS II-1/2.12, 7.4',
  test: 'The index can be relied on only if the rooms fill the hull (98% of it), since space in no room never floods, and the partial draught lies 60% of the way from the light draught to the deepest (within 0.05 m). Otherwise this is unknown.',
  gaps: 'Whether every opening has been recorded cannot be checked.',
  reach: ANALYSIS_REACH,
  assess: judgingAnalysis(everyShip, ({ shareInRooms }, { subdivision }) => {
    const { deepest, partial, light } = subdivision.conditions;
    const partialDraughtM = light.draughtM + 0.6 * (deepest.draughtM - light.draughtM);
    const doubts: Words[] = [];
    if (shareInRooms < LEAST_SHARE_IN_ROOMS) {
      const percent = (100 * (1 - shareInRooms)).toFixed(1);
      doubts.push({
        en: `${percent}% of the hull lies in no room and never floods, so the index may be too high. Add the missing rooms.`,
        zh: `船体有 ${percent}% 不属于任何舱室，计算中不会进水，指数可能偏高。请补充舱室。`,
      });
    }
    if (Math.abs(partial.draughtM - partialDraughtM) > DRAUGHT_TOLERANCE_M) {
      doubts.push({
        en: `The partial draught is given as ${partial.draughtM} m but should be ${partialDraughtM.toFixed(2)} m. Correct the record.`,
        zh: `部分分舱吃水记录为 ${partial.draughtM} 米，应为 ${partialDraughtM.toFixed(2)} 米。请更正记录。`,
      });
    }
    const values = {
      shareInRooms: Number(shareInRooms.toFixed(4)),
      partialDraughtM: Number(partialDraughtM.toFixed(3)),
    };
    if (doubts.length === 0) {
      const message = {
        en: 'The rooms fill the hull, and the three draughts agree.',
        zh: '舱室已覆盖整个船体，三个吃水相互一致。',
      };
      return { status: 'ok', message, values };
    }
    const message = { en: doubts.map(({ en }) => en).join(' '), zh: doubts.map(({ zh }) => zh).join('') };
    return { status: 'unknown', message, values };
  }),
});
