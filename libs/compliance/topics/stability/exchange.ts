import type { Words } from '#events';
import { pumpingStages, type PumpingStage, type PumpingStep, tankTablesOf } from '#naval';
import type { Status, View } from '../../engine/index.js';
import { workedLoading } from './condition.js';
import { intactCase } from './judged.js';
import { contradictingMarks } from './marks-reported.js';
import { obstacle } from './obstacle.js';
import { reportsResults } from './reported.js';
import { criterionWords } from './rules/criteria.js';
import { draughtLimitWords } from './rules/least-draughts.js';
import { byTightness, failureAt, greatestLoads } from './stages.js';
import { NOT_CHECKED } from './strength.js';
import { MARKS_DISAGREE } from './verdicts.js';
import { beyondWords, joined, tankFaultWords } from './words.js';
import { zoneInForce } from './zones/zone.js';

export interface ExchangeStep {
  /** Counted from 1. */
  readonly step: number;
  readonly status: Status;
  readonly message: string;
  readonly messageZh: string;
  /** How far the step has gone at its worst. */
  readonly worstAtPercent: number;
  /** The least while it is pumped. */
  readonly leastGmM: number | null;
  /** The greatest, of the limits for sea. Absent with no strength data. */
  readonly shearPercent?: number | null;
  readonly bendingPercent?: number | null;
  /** As she floats when the pumps stop. */
  readonly after: {
    readonly displacementT: number;
    readonly gmM: number;
    readonly draughtAftM: number;
    readonly draughtForwardM: number;
    readonly listDeg: number | null;
  } | null;
}

export interface ExchangeCheck {
  /** `breach`: some step must not be pumped. `unknown`: some step could not be judged. `due`: some step leaves her too light. */
  readonly status: Status;
  readonly message: string;
  readonly messageZh: string;
  readonly steps: readonly ExchangeStep[];
}

function verdictOn(stage: PumpingStage): [Status, Words] {
  const { tightest, tooLight, criteria, worked } = stage;
  const failure = failureAt(stage);
  if (failure) return ['breach', failure];
  if (worked.beyondTables) return ['unknown', beyondWords(worked.beyondTables)];
  const open = criteria.find(({ met, advisory }) => !met && !advisory);
  if (open) return ['unknown', criterionWords(open)];
  if (stage.bendingPercent === null) return ['unknown', NOT_CHECKED];
  return tooLight ? ['due', draughtLimitWords(tooLight)] : ['ok', criterionWords(tightest!)];
}

/** A step that cannot be judged is worse than one that wants only fair weather. */
const WORST_FIRST: readonly Status[] = ['breach', 'unknown', 'due', 'ok'];
const rankAt = (stage: PumpingStage) => WORST_FIRST.indexOf(verdictOn(stage)[0]);

function stepOf(stages: readonly PumpingStage[], index: number): ExchangeStep {
  const [worst] = stages.toSorted((a, b) => rankAt(a) - rankAt(b) || byTightness(a, b));
  const [status, { en, zh }] = verdictOn(worst!);
  const gmsM = stages.map(({ gmM }) => gmM);
  const end = stages.at(-1)!.worked.afloat?.figures;
  return {
    step: index + 1,
    status,
    message: en,
    messageZh: zh,
    worstAtPercent: 100 * worst!.share,
    leastGmM: gmsM.includes(null) ? null : Math.min(...(gmsM as number[])),
    ...greatestLoads(stages),
    after: end
      ? {
          displacementT: end.displacementT,
          gmM: end.gmM,
          draughtAftM: end.draughtAftM,
          draughtForwardM: end.draughtForwardM,
          listDeg: end.listDeg,
        }
      : null,
  };
}

const answer = (status: Status, { en, zh }: Words, steps: ExchangeStep[] = []): ExchangeCheck => ({
  status,
  message: en,
  messageZh: zh,
  steps,
});

const NEEDS_WEIGHTS: Words = {
  en: 'A sequence cannot be tried on results alone. It needs her booklet and her whole loading.',
  zh: '仅凭计算结果无法校核置换步骤，需要稳性手册和完整的装载工况。',
};

/** Tries a sequence of pumping on her present condition, before any of it is done (IS Code B/3.1.5; BWM guideline G6). */
export function checkExchange({ read }: View, planned: readonly PumpingStep[]): ExchangeCheck {
  if (read(reportsResults)) return answer('unknown', NEEDS_WEIGHTS);
  const hindrance = read(obstacle);
  if (hindrance && hindrance.reason !== 'beyond-tables') return answer('unknown', hindrance.message);
  const given = read(intactCase)!;
  const stray = planned
    .flatMap((step) => step.tanks)
    .find(({ tank }) => !tankTablesOf(given.booklet).has(tank));
  if (stray) return answer('unknown', tankFaultWords({ tank: stray.tank, lacks: 'table' }));

  const loading = { ...given.loading, loadLineZone: read(zoneInForce).strictest };
  const steps = pumpingStages({ ...given, loading }, read(workedLoading)!.tanks, planned).map(stepOf);
  const status = WORST_FIRST.find((one) => steps.some((step) => step.status === one)) ?? 'ok';
  if (status === 'ok') {
    const met = { en: 'Every step meets the criteria.', zh: '各步骤均满足衡准。' };
    const passes = given.booklet.strength ? met : joined([met, NOT_CHECKED]);
    return read(contradictingMarks)
      ? answer('unknown', joined([passes, MARKS_DISAGREE]), steps)
      : answer('ok', passes, steps);
  }
  const { step, message: en, messageZh: zh } = steps.find((one) => one.status === status)!;
  const lead = {
    breach: { en: `Do not pump step ${step}.`, zh: `不得执行第 ${step} 步。` },
    unknown: { en: `Step ${step} is not shown to be safe.`, zh: `无法确认第 ${step} 步是否安全。` },
    due: { en: `Pump step ${step} only in fair weather.`, zh: `第 ${step} 步仅可在良好海况下进行。` },
  }[status];
  return answer(status, joined([lead, { en, zh }]), steps);
}
