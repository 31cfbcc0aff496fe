import { HttpException, HttpStatus } from '@nestjs/common';
import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  type Finding,
  isoOf,
  particulars,
  type StabilitySection,
  stabilitySection,
  stabilityTopic,
} from '#compliance';
import { fields } from '#events';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { VERSION } from '../../platform/version.js';

const instant = fields.instant.transform((text) => Date.parse(text)).optional();
export const conditionQuery = z.strictObject({ at: instant, knownAt: instant });
export type ConditionQuery = z.infer<typeof conditionQuery>;

export const conditionView = z.object({
  vessel: z.string(),
  name: z.string(),
  at: z.string(),
  program: z.string(),
  condition: z.looseObject({}).describe("The same as the report's `stability`"),
  findings: z.array(z.looseObject({ rule: z.string(), status: z.string(), message: z.string() })),
});

export interface ConditionView extends Omit<z.infer<typeof conditionView>, 'condition' | 'findings'> {
  readonly condition: StabilitySection;
  readonly findings: readonly Finding[];
}

export class GetCondition extends Query<ConditionView> {
  constructor(
    readonly vessel: string,
    readonly moment: ConditionQuery,
  ) {
    super();
  }
}

@QueryHandler(GetCondition)
export class GetConditionHandler implements IQueryHandler<GetCondition> {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, moment }: GetCondition): Promise<ConditionView> {
    const { timeline } = await this.history.replay(vessel, moment);
    const condition = timeline.view.read(stabilitySection);
    if (!condition) {
      throw new HttpException(
        `${vessel} has no stability booklet: record booklet.approved`,
        HttpStatus.NOT_FOUND,
      );
    }
    return {
      vessel,
      name: timeline.view.read(particulars).name,
      at: isoOf(timeline.now),
      program: `Plimsoll ${VERSION}`,
      condition,
      findings: stabilityTopic.rules.flatMap((rule) => timeline.view.read(rule)),
    };
  }
}
