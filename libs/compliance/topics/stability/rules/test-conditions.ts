import type { DataOf } from '#events';
import { workLoading } from '#naval';
import { fold, rule, type Verdict } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { amend, IMPORT_BOOKLET } from '../actions.js';
import { approvedBooklet } from '../booklet.js';

type InstrumentTest = DataOf<'stability-instrument.tested'>;
type Figures = InstrumentTest['instrumentFigures'];

export const instrumentTest = fold<(InstrumentTest & { readonly entry: string }) | null>({
  name: 'stability.instrument-test',
  initial: null,
  on: {
    'stability-instrument.tested': (_, { id, data }) => ({ ...data, entry: id }),
    'booklet.approved': () => null,
  },
});

/** The approved figures that a result misses or lacks, by the tolerances of MSC.1/Circ.1229. */
function misses(approved: Figures, result: Partial<Figures>, gzAt: (angleDeg: number) => number | undefined) {
  const within = (wanted: number, share: number) => Math.max(0.01, Math.min(0.05, share * Math.abs(wanted)));
  const figures: [string, number | undefined, number | undefined, number][] = [
    ['displacementT', approved.displacementT, result.displacementT, 0.02 * approved.displacementT],
    ['draughtM', approved.draughtM, result.draughtM, within(approved.draughtM, 0.01)],
    ['trimM', approved.trimM, result.trimM, 0.1],
    ['gmM', approved.gmM, result.gmM, within(approved.gmM, 0.01)],
    ...(approved.gz ?? []).map(({ angleDeg, gzM }): (typeof figures)[number] => [
      `GZ ${angleDeg}°`,
      gzM,
      gzAt(angleDeg),
      within(gzM, 0.05),
    ]),
  ];
  return figures
    .filter(([, wanted, got, tolerance]) => wanted !== undefined && !(Math.abs(got! - wanted) <= tolerance))
    .map(([figure, wanted, got, tolerance]) => ({
      figure,
      approved: wanted,
      actual: got ?? null,
      tolerance,
    }));
}

export const testConditions = rule({
  id: 'stability.test-condition',
  title: { en: 'Test conditions', zh: '测试工况' },
  citation: 'IS Code B/4.1.9',
  test: "Each of the booklet's test conditions is rerun, and any results last recorded from the instrument on board are checked. Both must match the approved figures: displacement to 2%, draught and GM to 1%, GZ to 5% (each between 1 and 5 cm), and trim to 10 cm.",
  gaps: "The tolerances follow MSC.1/Circ.1229; the floor of 1 cm and the tolerance on trim are Plimsoll's own.",
  reach: "A new booklet outdates the instrument's results.",
  assess({ read }) {
    const [booklet, test] = [read(approvedBooklet), read(instrumentTest)];
    const stored = booklet?.data.testConditions ?? [];
    const verdicts = stored.map(({ name, loading, approvedFigures }): Verdict => {
      const { figures, curve } = workLoading(booklet!.data, read(particulars), loading).afloat ?? {};
      const rerun = misses(approvedFigures, figures ?? {}, (deg) =>
        curve && deg <= curve.lastDeg ? curve.at(deg) : undefined,
      );
      const onBoard = test?.testCondition === name ? test.instrumentFigures : undefined;
      const instrument = onBoard
        ? misses(approvedFigures, onBoard, (deg) => onBoard.gz?.find(({ angleDeg }) => angleDeg === deg)?.gzM)
        : [];
      const verdict = {
        subject: name,
        values: { rerun, instrument },
        evidence: [booklet!.entry, onBoard && test!.entry],
      };
      const list = (instrument.length > 0 ? instrument : rerun).map(({ figure }) => figure).join(', ');
      if (instrument.length > 0) {
        const message = {
          en: `The instrument on board misses the approved ${list}. Have it corrected before relying on it.`,
          zh: `船上稳性仪的 ${list} 与批准值不符。请校正后再使用。`,
        };
        const retest = { type: 'stability-instrument.tested', data: { testCondition: name } } as const;
        return { ...verdict, status: 'breach', message, actions: [retest] };
      }
      if (rerun.length > 0) {
        const message = {
          en: `The rerun misses the approved ${list}. Check the recorded booklet before relying on these results.`,
          zh: `重算所得 ${list} 与批准值不符。请先核对已登记的稳性手册。`,
        };
        return { ...verdict, status: 'due', message, actions: [IMPORT_BOOKLET, amend(booklet!.entry)] };
      }
      return {
        ...verdict,
        status: 'ok',
        message: { en: 'The results match the approved figures.', zh: '计算结果与批准值一致。' },
      };
    });
    if (!test || stored.some(({ name }) => name === test.testCondition)) return verdicts;
    const message = {
      en: 'The booklet has no test condition of this name. Add it, or correct the name.',
      zh: '稳性手册中没有该测试工况。请补充或更正名称。',
    };
    const stray = { subject: test.testCondition, message, evidence: [test.entry] };
    return [...verdicts, { ...stray, status: 'unknown', actions: [amend(test.entry), IMPORT_BOOKLET] }];
  },
});
