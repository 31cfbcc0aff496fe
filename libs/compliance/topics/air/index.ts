import type { Topic } from '../../engine/index.js';
import { importedAreas } from './areas/atlas.js';
import { timeAtSea, whereabouts } from './areas/whereabouts.js';
import { consumption } from './fuel/consumption.js';
import { deliveries } from './fuel/deliveries.js';
import { nonAvailability } from './fuel/non-availability.js';
import { switches } from './fuel/running.js';
import { fuelSection } from './fuel-section.js';
import { procedure, services } from './fuel/service.js';
import { stock } from './fuel/stock.js';
import { iappRule, iappSection } from './iapp.js';
import { engines } from './nox/engines.js';
import { passageSection } from './ahead/analysis.js';
import { filedPlan } from './passage/plan.js';
import { burns, incinerators } from './plant/incineration.js';
import { odsEquipment, odsReleases } from './plant/ods.js';
import { vocArrangements, vocLoadings } from './plant/voc.js';
import { danglingReferences, unexplainedNames } from './references.js';
import { emissionRules } from './rules.js';
import { berth } from './sulphur/at-berth.js';
import { changeoverRecords } from './sulphur/changeover.js';
import { samples } from './sulphur/samples.js';
import { scrubbers } from './sulphur/scrubber.js';

export type { Area as EmissionArea } from './areas/area.js';
export { type Atlas, builtInAtlas, atlas as shipAtlas, type Waters } from './areas/atlas.js';
export { areasAsGeoJson, areasFromGeoJson, type AreasGeoJson, type ImportedArea } from './areas/geojson.js';
export {
  type Changeover,
  changeoverLog,
  changeoverLogTypes,
  type ChangeoverStep,
} from './books/changeover-log.js';
export {
  type OdsRecord,
  type OdsRecordBook,
  odsRecordBook,
  odsRecordBookTypes,
} from './books/ods-record-book.js';
export type { FuelOnBoard, FuelSection } from './fuel-section.js';
export { iappSection, type IappStatus } from './iapp.js';
export {
  analysePassage,
  type AreaTransit,
  type PassageAnalysis,
  type PassageSection,
  passageSection,
} from './ahead/analysis.js';
export type { FuelReserve } from './ahead/reserve.js';
export { type PassagePlan, TangledRoute } from './passage/route.js';

export const airTopic: Topic = {
  id: 'air',
  title: { en: 'Air emissions', zh: '大气排放' },
  folds: [
    importedAreas,
    whereabouts,
    timeAtSea,
    filedPlan,
    deliveries,
    stock,
    services,
    switches,
    consumption,
    procedure,
    changeoverRecords,
    nonAvailability,
    samples,
    scrubbers,
    berth,
    engines,
    odsEquipment,
    odsReleases,
    vocArrangements,
    vocLoadings,
    incinerators,
    burns,
    unexplainedNames,
  ],
  rules: [iappRule, ...emissionRules],
  sections: { fuel: fuelSection, passage: passageSection, iapp: iappSection },
  danglingReferences,
};
