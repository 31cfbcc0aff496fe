import type { Words } from '#events';
import { mustSurviveBowDamage, mustSurviveSideDamage, needsDoubleBottom, type WorstDamage } from '#naval';
import { rule, type Verdict } from '../../engine/index.js';
import { ANALYSIS_REACH, draughtNames, everyShip, indexText, judgingAnalysis } from './analysed.js';

const listed = (rooms: readonly string[], comma: string) =>
  rooms.slice(0, 6).join(comma) + (rooms.length > 6 ? '…' : '');

function survives(damage: Words, worst: WorstDamage | undefined, limit: number, values: object): Verdict {
  if (!worst || worst.s >= limit) {
    return {
      status: 'ok',
      message: { en: `She survives ${damage.en}.`, zh: `本船能承受${damage.zh}。` },
      values: { ...values, actual: worst?.s ?? 1, limit },
    };
  }
  const { condition, rooms } = worst;
  const [s, draught] = [indexText(worst.s), draughtNames[condition]];
  return {
    status: 'breach',
    message: {
      en: `She does not survive ${damage.en}: with ${listed(rooms, ', ')} flooded at the ${draught.en} draught, s is ${s} and must be ${limit}. Have the subdivision or the limiting KG reviewed.`,
      zh: `本船不能承受${damage.zh}：${draught.zh}下 ${listed(rooms, '、')} 进水时 s 为 ${s}，要求为 ${limit}。请复核分舱布置或许用重心高度。`,
    },
    values: { ...values, actual: worst.s, limit, condition, rooms },
  };
}

export const bowDamageRule = rule({
  id: 'subdivision.bow-damage',
  title: { en: 'Bow damage', zh: '首部破损' },
  citation: 'SOLAS II-1/8.1',
  test: 'A passenger ship for 400 persons or more has s = 1 at all three draughts with every room within 0.08 L of the forward perpendicular flooded.',
  reach: ANALYSIS_REACH,
  assess: judgingAnalysis(mustSurviveBowDamage, ({ bowDamage }) => {
    const { worst, ...extent } = bowDamage!;
    return survives({ en: 'damage to the foremost 0.08 L', zh: '首部 0.08L 范围内的破损' }, worst, 1, extent);
  }),
});

export const sideDamageRule = rule({
  id: 'subdivision.side-damage',
  title: { en: 'Side damage', zh: '舷侧破损' },
  citation: 'SOLAS II-1/8.2, 8.3',
  test: 'A passenger ship for 36 persons or more (a special purpose ship, 240) has s of 0.9 or more at all three draughts after a side damage that grows from 0.015 Ls by 0.05 B to 0.03 Ls by 0.1 B at 400 persons. Below 400 it falls between bulkheads.',
  gaps: 'Any end of a room counts as a bulkhead. Of two that are closer than the damage is long, the after one is taken as effective.',
  reach: ANALYSIS_REACH,
  assess: judgingAnalysis(mustSurviveSideDamage, ({ sideDamage }) => {
    const { worst, ...extent } = sideDamage!;
    const [long, deep] = [extent.lengthM.toFixed(2), extent.penetrationM.toFixed(2)];
    const damage = {
      en: `a side damage ${long} m long and ${deep} m deep`,
      zh: `长 ${long} 米、深 ${deep} 米的舷侧破损`,
    };
    return survives(damage, worst, 0.9, extent);
  }),
});

export const doubleBottomRule = rule({
  id: 'subdivision.double-bottom',
  title: { en: 'Double bottom', zh: '双层底' },
  citation: 'SOLAS II-1/9',
  test: 'Except on tankers, a double bottom B/20 high (0.76 to 2 m) runs from the collision bulkhead to the after peak. Wherever it does not, she must have s = 1 at all three draughts after the bottom damage of paragraph 8, or any smaller one.',
  gaps: 'Emergency services (9.8.1) are not checked. Under the 2020 text the damage is at least 0.76 m high.',
  reach: ANALYSIS_REACH,
  assess: judgingAnalysis(needsDoubleBottom, ({ doubleBottom }) => {
    const { worst, heightM, exposed } = doubleBottom!;
    const high = heightM.toFixed(2);
    if (exposed.length > 0) {
      const damage = {
        en: `bottom damage where she has no double bottom ${high} m high`,
        zh: `未设 ${high} 米高双层底部位的船底破损`,
      };
      return survives(damage, worst, 1, { heightM, exposed });
    }
    return {
      status: 'ok',
      message: {
        en: `A double bottom at least ${high} m high is fitted.`,
        zh: `已设置高度不小于 ${high} 米的双层底。`,
      },
      values: { heightM, exposed },
    };
  }),
});

export const collisionBulkheadRule = rule({
  id: 'subdivision.collision-bulkhead',
  title: { en: 'Collision bulkhead', zh: '防撞舱壁' },
  citation: 'SOLAS II-1/12.1 to 12.3',
  test: 'A watertight bulkhead, which may be stepped, stands between the lesser of 0.05 L and 10 m and the greater of 0.08 L and 0.05 L + 3 m abaft the forward perpendicular, or the reference point on a bulb.',
  gaps: 'Its height above the deepest waterline, its piercings, and a position further aft that the Administration allows are not checked.',
  reach: ANALYSIS_REACH,
  assess: judgingAnalysis(everyShip, ({ collisionBulkhead: { complies, ...values } }) => {
    const [least, most, at] = [values.leastM, values.mostM, values.distanceM].map((m) => m?.toFixed(2));
    if (complies) {
      const message = {
        en: `The collision bulkhead stands ${at} m abaft the reference point, within ${least} to ${most} m.`,
        zh: `防撞舱壁距首部基准点 ${at} 米，在 ${least} 至 ${most} 米范围内。`,
      };
      return { status: 'ok', message, values };
    }
    const message = {
      en: `No bulkhead crosses the ship between ${least} and ${most} m abaft the forward reference point. Check the rooms and the forward perpendicular against the approved plans.`,
      zh: `距首部基准点 ${least} 至 ${most} 米范围内没有贯通的水密舱壁。请对照批准的图纸核对舱室和首垂线位置。`,
    };
    return { status: 'breach', message, values };
  }),
});
