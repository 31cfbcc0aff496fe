import type { DataOf } from '#events';
import type { DemoFleet } from './fleet.js';

const vehicleDeck: DataOf<'space.registered'> = {
  space: 'Deck 2',
  kind: 'special-category',
  permittedClasses: ['1.4S', '2.2', '3', '4.1', '8', '9'],
  lies: 'below',
  sprayM3H: 240,
  nozzlesM3H: 50,
  drainageM3H: 380,
  wellSpacingM: 32,
  airChanges: 12,
  callPointM: 18,
  extinguisherSpacingM: 18,
  extinguisherAtAccesses: true,
  fogApplicators: 3,
  foamUnits: 1,
  aisleWidthM: 0.6,
  aisleSpacingM: 36,
};

const ferryOutfit: DataOf<'outfit.declared'>[] = [
  ...(['port', 'starboard'] as const).map((side) => ({
    item: 'liferaft' as const,
    side,
    count: 5,
    capacity: 50,
    floatFree: true,
    boardingRamp: true,
    selfRighting: true,
  })),
  { item: 'raft-locating-device', count: 3 },
  { item: 'helicopter-landing-area' },
];

/** One ferry has declared her design. On the other, a lorry of organic peroxide has been driven under deck. */
export function designHistories({ domesticFerry, ferry }: DemoFleet): void {
  const declaredAt = domesticFerry.hoursAgo(200);
  domesticFerry.log(declaredAt, 'space.registered', vehicleDeck);
  for (const item of ferryOutfit) domesticFerry.log(declaredAt, 'outfit.declared', item);

  const space = 'Main deck';
  ferry.log(ferry.hoursAgo(200), 'space.registered', {
    space,
    kind: 'closed-ro-ro',
    permittedClasses: ['1.4S', '2.2', '3', '4.1', '5.1', '8', '9'],
  });
  ferry.log(ferry.hoursAgo(2), 'dangerous-goods.loaded', {
    consignment: 'UN 1263 paint',
    imdgClass: '3',
    flashpointC: 35,
    space,
  });
  ferry.log(ferry.hoursAgo(1), 'dangerous-goods.loaded', {
    consignment: 'UN 3105 organic peroxide',
    imdgClass: '5.2',
    space,
  });
}
