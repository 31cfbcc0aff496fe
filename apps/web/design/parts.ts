import type { DeclarationType } from '#events';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';

export interface Part {
  readonly title: string;
  readonly events: readonly DeclarationType[];
  /** Of any topic. */
  readonly rules: readonly string[];
  /** To whom it is offered. What a ship has declared is always shown. */
  readonly ships?: (ship: ShipReport['ship']) => boolean;
}

const carriesPeople: Part['ships'] = ({ type }) => type.endsWith('passenger') || type === 'special-purpose';

/** The panels of the design page. */
export const parts: readonly Part[] = [
  {
    title: t('Cargo and vehicle spaces', '货物和车辆处所'),
    events: ['space.registered'],
    rules: ['vehicle-deck.drainage', 'vehicle-deck.outfit', 'vehicle-deck.points'],
  },
  {
    title: t('Life-saving and fire outfit', '救生和消防设备'),
    events: ['outfit.declared', 'first-aid-kit.declared'],
    rules: ['lifesaving.outfit', 'lifesaving.first-aid', 'fire.air-recharge'],
  },
  {
    title: t('Fire divisions', '耐火分隔'),
    events: ['fire-division.declared'],
    rules: ['fire.division'],
    ships: ({ type, trade }) => type === 'ro-ro-passenger' && trade === 'china-domestic',
  },
  {
    title: t('Systems after a casualty', '事故后的系统能力'),
    events: ['systems.declared'],
    rules: ['ship.systems'],
    ships: carriesPeople,
  },
  {
    title: t('Special purpose ship', '特种用途船'),
    events: ['sps-standard.declared'],
    rules: ['sps.standard'],
    ships: ({ type }) => type === 'special-purpose',
  },
  {
    title: t('Pumps, ducts and openings', '舱底泵、横贯进水装置和开口'),
    events: ['bilge.declared'],
    rules: ['bilge.pumping', 'subdivision.cross-flooding', 'subdivision.lower-hold', 'subdivision.openings'],
  },
  {
    title: t("Fishing vessel's deck", '渔船甲板布置'),
    events: ['fishing.declared'],
    rules: ['freeing-ports.area', 'fishing.coamings'],
    ships: ({ type }) => type === 'fishing',
  },
  {
    title: t('Doors, coatings and conversions', '门、涂层和改建'),
    events: ['fire-door.declared', 'door-leakage.declared', 'coating.declared', 'conversion.declared'],
    rules: ['fire.door-gap', 'door.leakage', 'coating.standard', 'subdivision.conversion'],
  },
];
