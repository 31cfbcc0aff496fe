import {
  analysePassage,
  areasAsGeoJson,
  builtInAtlas,
  iappSection,
  passageSection,
  shipAtlas,
  TangledRoute,
} from '#compliance';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('getIapp')
export class GetIapp {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getIapp'>) {
    const { timeline } = await this.history.replay(vessel, query);
    const status = timeline.view.read(iappSection);
    if (!status)
      throw Problem.notFound(
        `IAPP status for ${vessel}: no rule of Annex VI applies to her`,
        `船舶 ${vessel} 的 IAPP 状况：附则 VI 的规定均不适用于该船`,
      );
    return status;
  }
}

@Handles('getPassage')
export class GetPassage {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getPassage'>) {
    const { timeline } = await this.history.replay(vessel, query);
    const passage = timeline.view.read(passageSection);
    if (!passage)
      throw Problem.notFound(
        `passage plan that ${vessel} is following: record passage.planned`,
        `船舶 ${vessel} 正在执行的航次计划：请先记录（passage.planned）`,
      );
    return passage;
  }
}

@Handles('analysePassage')
export class AnalysePassage {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query, body }: Asked<'analysePassage'>) {
    const { timeline } = await this.history.replay(vessel, query);
    try {
      return analysePassage(timeline.view, body, timeline.now);
    } catch (error) {
      if (!(error instanceof TangledRoute)) throw error;
      throw new Problem(422, { en: error.message, zh: '航线穿越的边界过多：请分段，或简化导入的区域' });
    }
  }
}

@Handles('listAreas')
export class ListAreas {
  execute() {
    return areasAsGeoJson(builtInAtlas.areas);
  }
}

@Handles('listVesselAreas')
export class ListVesselAreas {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'listVesselAreas'>) {
    const { timeline } = await this.history.replay(vessel, query);
    return areasAsGeoJson(timeline.view.read(shipAtlas).areas);
  }
}
