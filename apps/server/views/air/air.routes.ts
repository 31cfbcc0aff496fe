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
    if (!status) throw Problem.notFound(`IAPP status for ${vessel}: no rule of Annex VI applies to her`);
    return status;
  }
}

@Handles('getPassage')
export class GetPassage {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getPassage'>) {
    const { timeline } = await this.history.replay(vessel, query);
    const passage = timeline.view.read(passageSection);
    if (!passage) throw Problem.notFound(`passage plan that ${vessel} is following: record passage.planned`);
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
      throw error instanceof TangledRoute ? new Problem(422, error.message) : error;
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
