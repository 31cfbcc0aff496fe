import type { Words } from '#events';
import { pumpingStages, type PumpingStage, type PumpingStep, shareToSpare, tankTablesOf } from '#naval';
import { rankOf, type Status, type View, worstOf } from '../engine/index.js';
import { workedLoading } from './condition.js';
import { intactCase } from './judged.js';
import { contradictingMarks } from './marks.js';
import { obstacle } from './obstacle.js';
import { criterionWords } from './rules/criteria.js';
import { MARKS_DISAGREE } from './verdicts.js';
import { beyondWords, joined, SUBMERGED, tankFaultWords } from './words.js';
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
  /** `breach`: some step must not be pumped. `unknown`: some step could not be judged. */
  readonly status: Status;
  readonly message: string;
  readonly messageZh: string;
  readonly steps: readonly ExchangeStep[];
}

function verdictOn({ tightest, overloaded, criteria, worked }: PumpingStage): [Status, Words] {
  if (tightest?.met === false) return ['breach', criterionWords(tightest)];
  if (overloaded) return ['breach', SUBMERGED];
  if (worked.beyondTables) return ['unknown', beyondWords(worked.beyondTables)];
  const open = criteria.find(({ met }) => !met);
  return open ? ['unknown', criterionWords(open)] : ['ok', criterionWords(tightest!)];
}

function stepOf(stages: readonly PumpingStage[], index: number): ExchangeStep {
  const spare = ({ tightest }: PumpingStage) => (tightest ? shareToSpare(tightest) : Infinity);
  const [worst] = stages.toSorted(
    (a, b) => rankOf(verdictOn(a)[0]) - rankOf(verdictOn(b)[0]) || spare(a) - spare(b) || 0,
  );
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

/** Tries a sequence of pumping on her present condition, before any of it is done (IS Code B/3.1.5; BWM guideline G6). */
export function checkExchange({ read }: View, planned: readonly PumpingStep[]): ExchangeCheck {
  const hindrance = read(obstacle);
  if (hindrance && hindrance.reason !== 'beyond-tables') return answer('unknown', hindrance.message);
  const given = read(intactCase)!;
  const stray = planned
    .flatMap((step) => step.tanks)
    .find(({ tank }) => !tankTablesOf(given.booklet).has(tank));
  if (stray) return answer('unknown', tankFaultWords({ tank: stray.tank, lacks: 'table' }));

  const loading = { ...given.loading, loadLineZone: read(zoneInForce).strictest };
  const steps = pumpingStages({ ...given, loading }, read(workedLoading)!.tanks, planned).map(stepOf);
  const status = worstOf(steps.map((step) => step.status)) ?? 'ok';
  if (status === 'ok') {
    const passes = { en: 'Every step meets the criteria.', zh: '各步骤均满足衡准。' };
    return read(contradictingMarks)
      ? answer('unknown', joined([passes, MARKS_DISAGREE]), steps)
      : answer('ok', passes, steps);
  }
  const { step, message: en, messageZh: zh } = steps.find((one) => one.status === status)!;
  const lead =
    status === 'breach'
      ? { en: `Do not pump step ${step}.`, zh: `不得执行第 ${step} 步。` }
      : { en: `Step ${step} is not shown to be safe.`, zh: `无法确认第 ${step} 步是否安全。` };
  return answer(status, joined([lead, { en, zh }]), steps);
}
