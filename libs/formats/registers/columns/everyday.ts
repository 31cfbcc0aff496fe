import type { EventType, Words } from '#events';

/** The records that fleets keep as registers. Their columns are known without a column of event types. */
export const everyday: Record<string, { title: Words; types: readonly EventType[] }> = {
  vessels: { title: { en: 'Vessels', zh: '船舶' }, types: ['vessel.registered'] },
  certificates: { title: { en: 'Certificates', zh: '证书' }, types: ['certificate.issued'] },
  surveys: { title: { en: 'Surveys', zh: '检验' }, types: ['survey.completed'] },
  doors: { title: { en: 'Doors', zh: '门' }, types: ['door.registered'] },
  'door-log': { title: { en: 'Door log', zh: '门启闭记录' }, types: ['door.opened', 'door.closed'] },
  voyages: {
    title: { en: 'Departures and arrivals', zh: '离港与抵港' },
    types: ['voyage.departed', 'voyage.arrived'],
  },
  drills: { title: { en: 'Drills', zh: '演习' }, types: ['drill.held'] },
  deliveries: { title: { en: 'Fuel deliveries', zh: '燃油交付' }, types: ['fuel.delivered'] },
  positions: { title: { en: 'Positions', zh: '船位' }, types: ['position.reported'] },
  loading: { title: { en: 'Loading', zh: '装载' }, types: ['loading.recorded'] },
};

export const everydayTypes = Object.values(everyday).flatMap(({ types }) =>
  types.length === 1 ? types : [],
);
