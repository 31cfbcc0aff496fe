import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  approvedSubdivision,
  type Calculation,
  lacksPersons,
  type OrGeometryFault,
  subdividedShip,
  type Timeline,
} from '#compliance';
import type { SubdividedShip } from '#naval';
import {
  CalculationFailed,
  Calculations,
  LONGEST_WAIT_MS,
} from '../../projection/calculations/calculations.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { Problem } from '../../platform/http/problem.js';
import { momentQuery } from '../../platform/http/schemas.js';
import type { CalculatingView } from './views.js';

export const patientQuery = momentQuery.extend({
  waitS: z.coerce
    .number()
    .min(0)
    .max(LONGEST_WAIT_MS / 1000)
    .default(LONGEST_WAIT_MS / 1000)
    .describe('How long to wait for the calculation before answering 202 with its progress'),
});
export type PatientQuery = z.infer<typeof patientQuery>;

/** A vessel with a subdivision, at one moment. */
export interface Asked {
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
    vessel: string,
    { at, knownAt, waitS }: PatientQuery,
    answer: (asked: Asked) => Answer | undefined,
    { withFindings = false } = {},
  ): Promise<(Answer & { state: 'ready' }) | CalculatingView> {
    const deadline = performance.now() + waitS * 1000;
    const { timeline } = await this.history.replay(vessel, {
      at,
      knownAt,
      waitMs: withFindings ? waitS * 1000 : 0,
    });
    const [subject, approved] = [timeline.view.read(subdividedShip), timeline.view.read(approvedSubdivision)];
    if (!subject || !approved) throw Problem.notFound(`subdivision on record for ${vessel}`);
    if (lacksPersons(subject.ship))
      throw new Problem(422, 'Register her again with the number of persons that she may carry');

    const sheet = this.calculations.worksheetFor(vessel);
    const found = await this.calculations
      .settle(sheet, { purpose: 'question', waitMs: deadline - performance.now() }, (calculator) => {
        const work: Asked['work'] = (calculation, input) => {
          const outcome = calculator(calculation, input);
          if (outcome && 'fault' in outcome) throw new Problem(422, outcome.fault);
          return outcome?.answer;
        };
        return answer({ subject, entry: approved.entry, timeline, work });
      })
      .catch((error: unknown) => {
        throw error instanceof CalculationFailed ? new Problem(422, error.message) : error;
      });
    return found ? { state: 'ready', ...found } : { state: 'calculating', progress: sheet.progress };
  }
}
