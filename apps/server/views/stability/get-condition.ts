import type { ConditionView } from '#api';
import { isoOf, particulars, stabilitySection, stabilityTopic } from '#compliance';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VERSION } from '../../platform/version.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('getCondition')
export class GetCondition {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Pick<Asked<'getCondition'>, 'vessel' | 'query'>): Promise<ConditionView> {
    const { timeline } = await this.history.replay(vessel, query);
    const condition = timeline.view.read(stabilitySection);
    if (!condition)
      throw new Problem(404, {
        en: `${vessel} has no stability booklet: record booklet.approved`,
        zh: `${vessel} 没有稳性手册：请先导入或记录（booklet.approved）`,
      });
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
