import { Injectable } from '@nestjs/common';
import type { CalculatingView } from '#api';
import {
  approvedSubdivision,
  type Calculation,
  lacksPersons,
  type OrGeometryFault,
  subdividedShip,
  type Timeline,
} from '#compliance';
import type { SubdividedShip } from '#naval';
import { Problem } from '../../platform/http/problem.js';
import type { Asked } from '../../platform/http/routes.js';
import { CalculationFailed, Calculations } from '../../projection/calculations/calculations.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

/** A vessel with a subdivision, at one moment. */
export interface AtTheDesk {
  readonly subject: SubdividedShip;
  /** The id of the subdivision's entry. */
  readonly entry: string;
  readonly timeline: Timeline;
  /** Nothing while it is being worked out. */
  readonly work: <Input, Output>(
    calculation: Calculation<Input, OrGeometryFault<Output>>,
    input: Input,
  ) => Output | undefined;
}

/** Answers questions that need heavy work on a vessel's subdivision. */
const failed = (why: string) => ({ en: why, zh: `无法完成计算（${why}）` });

@Injectable()
export class SubdivisionDesk {
  constructor(
    private readonly history: VesselHistory,
    private readonly calculations: Calculations,
  ) {}

  /**
   * `answer` returns nothing while any of its work is missing, and is called again as that arrives.
   * Only `withFindings` does it wait for the work of the rules too.
   */
  async ask<Answer extends object>(
    {
      vessel,
      query: { at, knownAt, waitS },
      reply,
    }: Pick<Asked<'getSubdivision'>, 'vessel' | 'query' | 'reply'>,
    answer: (ship: AtTheDesk) => Answer | undefined,
    { withFindings = false } = {},
  ): Promise<(Answer & { state: 'ready' }) | CalculatingView> {
    const deadline = performance.now() + waitS * 1000;
    const { timeline } = await this.history.replay(vessel, {
      at,
      knownAt,
      waitMs: withFindings ? waitS * 1000 : 0,
    });
    const [subject, approved] = [timeline.view.read(subdividedShip), timeline.view.read(approvedSubdivision)];
    if (!subject || !approved)
      throw Problem.notFound(`subdivision on record for ${vessel}`, `船舶 ${vessel} 的分舱记录`);
    if (lacksPersons(subject.ship))
      throw new Problem(422, {
        en: 'Register her again with the number of persons that she may carry',
        zh: '请重新登记该船，并填写准予载运的人数',
      });

    const sheet = this.calculations.worksheetFor(vessel);
    const found = await this.calculations
      .settle(sheet, { purpose: 'question', waitMs: deadline - performance.now() }, (calculator) => {
        const work: AtTheDesk['work'] = (calculation, input) => {
          const outcome = calculator(calculation, input);
          if (outcome && 'fault' in outcome) throw new Problem(422, failed(outcome.fault));
          return outcome?.answer;
        };
        return answer({ subject, entry: approved.entry, timeline, work });
      })
      .catch((error: unknown) => {
        throw error instanceof CalculationFailed ? new Problem(422, failed(error.message)) : error;
      });
    if (found) return { state: 'ready', ...found };
    void reply.status(202).header('retry-after', 1);
    return { state: 'calculating', progress: sheet.progress };
  }
}
