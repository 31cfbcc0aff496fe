import type { Words } from '#events';
import { rule, type Verdict, type View } from '../../../engine/index.js';
import { DISCHARGE, READ_MARKS, RECORD_LOADING, REPORT_RESULTS } from '../actions.js';
import { approvedBooklet } from '../booklet.js';
import { marksRead, observedDraughts } from '../marks.js';
import { marksAgainstResults } from '../marks-reported.js';
import { obstacle } from '../obstacle.js';
import { limitsInForce, reportsResults } from '../reported.js';
import { failingStatus, obstructed } from '../verdicts.js';
import { beyondWords, joined, metres, SUBMERGED, tonnes } from '../words.js';
import { loadLine } from './load-line.js';

const LIGHTEN: Words = {
  en: 'Take weight off, and read the marks again.',
  zh: '请减载并重新观测吃水。',
};

const NOT_COMPARED: Words = {
  en: 'No loading on record describes her as the draughts show her. Record the loading, then read them again.',
  zh: '没有与观测吃水相对应的装载工况记录。请先记录装载工况，再重新观测。',
};

const FIND_IT: Words = {
  en: 'Find the difference and record the whole loading again.',
  zh: '请查明差异并重新记录完整的装载工况。',
};

function againstResults({ read }: View): Verdict | undefined {
  const marks = read(marksAgainstResults);
  if (!marks) return undefined;
  const { seen, declared, submerged, isOff } = marks;
  const values = {
    observedDraughtM: seen.draughtM,
    observedTrimM: seen.trimM,
    calculatedDraughtM: declared?.draughtM,
  };
  const verdict = { values, evidence: [marks.entry], actions: [READ_MARKS, REPORT_RESULTS] };
  if (submerged) return { ...verdict, status: read(failingStatus), message: joined([SUBMERGED, LIGHTEN]) };
  if (!declared) return { ...verdict, status: 'unknown', message: NOT_COMPARED };
  const words = {
    en: `The marks show ${metres(seen.draughtM)} amidships, and her loading computer ${metres(declared.draughtM)}.`,
    zh: `观测船中吃水为 ${metres(seen.draughtM)}，装载仪给出 ${metres(declared.draughtM)}。`,
  };
  if (!isOff) return { ...verdict, status: 'ok', message: words };
  const findIt = {
    en: 'Find the difference and report her results again.',
    zh: '请查明差异并重新报告计算结果。',
  };
  return {
    ...verdict,
    status: 'due',
    message: joined([words, findIt]),
    actions: [REPORT_RESULTS, READ_MARKS],
  };
}

export const draughtCheck = rule({
  id: 'stability.observed-draughts',
  title: { en: 'Observed against calculated draughts', zh: '观测吃水与计算吃水比对' },
  citation: 'IS Code B/4.1.4.1',
  test: 'Draughts read from the marks give her displacement. It is `due` where that differs from the declared weights by more than 1% and 5 cm of immersion, or the trim by more than 0.25% of the length; and a breach where the marks put her load line more than 2 cm under. Against reported results, the mean draught must agree to 1% or 5 cm.',
  reach:
    'A reading stands until the marks are read again, or until a loading or departure in her next port. A loading recorded after it settles a difference only if it agrees with the marks. Weight recorded as taken off counts towards clearing her load line.',
  gaps: "The tolerances are Plimsoll's own. Undeclared weight is reported, and is not added to the condition, since its height is not known.",
  assess(view): Verdict | undefined {
    const { read } = view;
    if (!read(observedDraughts)) return undefined;
    if (read(reportsResults)) return read(limitsInForce) ? againstResults(view) : obstructed(view);
    if (!read(approvedBooklet)) return obstructed(view);
    const marks = read(marksRead);
    if (!marks) return undefined;
    const evidence = [marks.entry];
    const overloaded = (words: Words[], values?: Verdict['values']): Verdict => ({
      status: read(failingStatus),
      message: joined([...words, SUBMERGED, LIGHTEN]),
      values,
      evidence,
      actions: [READ_MARKS, DISCHARGE],
    });
    if (marks.beyond) {
      if (marks.submerged) return overloaded([]);
      return { status: 'due', message: beyondWords(marks.beyond), evidence, actions: [READ_MARKS] };
    }

    const { seen, declared, limitT, isOff, agrees, submerged } = marks;
    const observed = { observedDraughtM: seen.draughtM, observedTrimM: seen.trimM };
    if (!declared) {
      if (submerged) return overloaded([], observed);
      const actions = read(obstacle) ? [RECORD_LOADING, READ_MARKS] : [READ_MARKS, RECORD_LOADING];
      return { status: 'unknown', message: NOT_COMPARED, values: observed, evidence, actions };
    }
    const undeclaredT = seen.displacementT - declared.massT;
    const values = {
      actual: undeclaredT,
      limit: limitT,
      undeclaredLcgM: isOff
        ? (seen.displacementT * seen.lcbM - declared.massT * declared.lcgM) / undeclaredT
        : null,
      ...observed,
      calculatedDraughtM: declared.draughtM,
      calculatedTrimM: declared.trimM,
    };
    const words = {
      en: `The draughts show ${tonnes(Math.abs(undeclaredT))} ${undeclaredT < 0 ? 'less' : 'more'} than is declared, and a trim of ${metres(seen.trimM)} against ${metres(declared.trimM)} calculated.`,
      zh: `按观测吃水，实际重量比申报${undeclaredT < 0 ? '少' : '多'} ${tonnes(Math.abs(undeclaredT))}；观测纵倾 ${metres(seen.trimM)}，计算纵倾 ${metres(declared.trimM)}。`,
    };
    const overloading = submerged && agrees && read(loadLine)[0]?.status === read(failingStatus);
    const cause = overloading ? { rule: loadLine.id, subject: null } : undefined;
    if (submerged) return { ...overloaded([words], values), cause };
    if (agrees) return { status: 'ok', message: words, values, evidence };
    const actions = [RECORD_LOADING, READ_MARKS];
    return { status: 'due', message: joined([words, FIND_IT]), values, evidence, actions };
  },
});
