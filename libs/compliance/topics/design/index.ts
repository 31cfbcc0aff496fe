import type { Topic } from '../../engine/index.js';
import { airRecharge } from './air-recharge.js';
import { bilgePumping } from './bilge.js';
import { declarations, declarationsSection } from './declarations.js';
import { detailRules } from './details.js';
import { fireDivision } from './fire-divisions.js';
import { fishingCoamings, freeingPorts } from './fishing.js';
import { lifesavingOutfit } from './lifesaving.js';
import { outfitBegunAt } from './outfit.js';
import { spsStandard } from './special-purpose.js';
import { shipSystems } from './systems.js';
import { deckDrainage, deckOutfit, deckPoints } from './vehicle-decks.js';

export type { Declaration } from './declarations.js';
export type { Check as DesignCheck } from './requirement.js';

export const designTopic: Topic = {
  id: 'design',
  title: { en: 'Design', zh: '构造与配备' },
  folds: [declarations, outfitBegunAt],
  rules: [
    lifesavingOutfit,
    deckDrainage,
    deckOutfit,
    deckPoints,
    airRecharge,
    fireDivision,
    shipSystems,
    spsStandard,
    bilgePumping,
    freeingPorts,
    fishingCoamings,
    ...detailRules,
  ],
  sections: { declarations: declarationsSection },
};
