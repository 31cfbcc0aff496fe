import type { DataOf } from '#events';
import { SEA_WATER_T_M3, weighByDraughts } from '#naval';
import { fold, rule } from '../../engine/index.js';
import { approvedBooklet } from '../booklet.js';
import { workedLoading } from '../condition.js';
import { presentLoading } from '../loading.js';
import { loadLineCheck } from './load-line.js';
import { beyondWords, joined, metres, tonnes } from '../words.js';

interface Observation {
  readonly entry: string;
  readonly readings: DataOf<'draughts.observed'>;
  /** What the record said when the marks were read. */
  readonly declared?: {
    readonly massT: number;
    readonly lcgM: number;
    readonly draughtM: number;
    readonly trimM: number;
    readonly limitM: number;
  };
}

/** A comparison stands until the marks are read again or a new whole loading is recorded. */
export const observedDraughts = fold<Observation | null>({
  name: 'stability.observed-draughts',
  initial: null,
  on: {
    'loading.recorded': () => null,
    'draughts.observed': (_, { id, data }, { read }) => {
      const readings = { waterDensityTM3: read(presentLoading)?.data.waterDensityTM3, ...data };
      const figures = read(workedLoading)?.afloat?.figures;
      if (!figures) return { entry: id, readings };
      const { displacementT: massT, lcgM, draughtM, trimM } = figures;
      const { limitM, allowanceM } = read(loadLineCheck)!;
      return { entry: id, readings, declared: { massT, lcgM, draughtM, trimM, limitM: limitM - allowanceM } };
    },
  },
});

export const draughtCheck = rule({
  id: 'stability.observed-draughts',
  title: { en: 'Observed against calculated draughts', zh: '观测吃水与计算吃水比对' },
  citation: 'IS Code B/4.1.4.1',
  test: 'Draughts read from the marks give her displacement. It is `due` where that differs from the declared weights by more than 1% and 5 cm of immersion, or the trim by more than 0.25% of the length; and a breach where undeclared weight puts her load line more than 2 cm under.',
  gaps: "The tolerances are Plimsoll's own. Undeclared weight is reported, and is not added to the condition, since its height is not known.",
  assess({ read }) {
    const observation = read(observedDraughts);
    if (!observation) return undefined;
    const { entry, readings, declared } = observation;
    const booklet = read(approvedBooklet)?.data;
    const evidence = [entry];
    if (!declared || !booklet) {
      const message = {
        en: 'Her condition was not known when the draughts were read. Record the loading, then read them again.',
        zh: '观测吃水时装载工况未知。请先记录装载工况，再重新观测。',
      };
      return { status: 'unknown', message, evidence };
    }
    const seen = weighByDraughts(booklet, readings);
    if ('beyond' in seen) return { status: 'due', message: beyondWords(seen), evidence };

    const undeclaredT = seen.displacementT - declared.massT;
    const limit = Math.max(0.01 * declared.massT, 5 * seen.tpcTCm);
    const isOff = Math.abs(undeclaredT) > limit;
    const undeclaredLcgM = isOff
      ? (seen.displacementT * seen.lcbM - declared.massT * declared.lcgM) / undeclaredT
      : null;
    const values = {
      actual: undeclaredT,
      limit,
      undeclaredLcgM,
      observedDraughtM: seen.draughtM,
      observedTrimM: seen.trimM,
      calculatedDraughtM: declared.draughtM,
      calculatedTrimM: declared.trimM,
    };
    const words = {
      en: `The draughts show ${tonnes(Math.abs(undeclaredT))} ${undeclaredT < 0 ? 'less' : 'more'} than is declared, and a trim of ${metres(seen.trimM)} against ${metres(declared.trimM)} calculated.`,
      zh: `按观测吃水，实际重量比申报${undeclaredT < 0 ? '少' : '多'} ${tonnes(Math.abs(undeclaredT))}；观测纵倾 ${metres(seen.trimM)}，计算纵倾 ${metres(declared.trimM)}。`,
    };
    const advice = {
      en: 'Find the difference and record the whole loading again.',
      zh: '请查明差异并重新记录完整的装载工况。',
    };
    const seaDraughtM =
      seen.midshipsM -
      (seen.displacementT * (SEA_WATER_T_M3 / (readings.waterDensityTM3 ?? SEA_WATER_T_M3) - 1)) /
        (100 * seen.tpcTCm);
    if (undeclaredT > 0 && seaDraughtM > declared.limitM + 0.02) {
      return {
        status: 'breach',
        message: joined([words, { en: 'Her load line is under water.', zh: '载重线已被淹没。' }, advice]),
        values,
        evidence,
      };
    }
    const agrees = !isOff && Math.abs(seen.trimM - declared.trimM) <= 0.0025 * booklet.lbpM;
    return {
      status: agrees ? 'ok' : 'due',
      message: agrees ? words : joined([words, advice]),
      values,
      evidence,
    };
  },
});
