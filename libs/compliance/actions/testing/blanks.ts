import { boxBooklet, boxStrength, cargoFor, cargoOver } from '../../../naval/intact/testing/box.js';
import { barge, holdsIn } from '../../../naval/testing/barge.js';
import { addMonths, dayOf } from '../../index.js';

const note = {
  massT: 900,
  sulphurPercent: 0.08,
  port: 'SGSIN',
  product: 'Marine gas oil',
  densityKgM3: 850,
  flashpointC: 72,
  supplier: { name: 'Example Bunkers', address: '1 Quay Road', phone: '+65 5550 0100' },
  declarationSigned: true,
  sampleSeal: 'S-1',
};

const lashings = ['port', 'starboard'].flatMap((side) =>
  ['forward', 'aft', 'forward', 'aft'].map((leads) => ({
    side,
    leads,
    mslKn: 100,
    verticalDeg: 45,
    horizontalDeg: 45,
    leverM: 2,
  })),
);
const lorry = {
  vehicle: 'T',
  massT: 10,
  xM: 50,
  level: 'tween-deck',
  frontAreaM2: 0,
  sideAreaM2: 0,
  friction: 0.4,
  tippingLeverM: 1,
  stabilityLeverM: 1.2,
  lashings,
};
const secured = {
  pointsPerSide: 6,
  pointMslKn: 200,
  deckPointMslKn: 200,
  braked: true,
  chocked: true,
  lengthM: 10,
  widthM: 2.4,
  axleT: 5,
  vcgM: 1.5,
};

const where = ({ report }) => ({
  lat: report.ship.position?.lat ?? 38,
  lon: report.ship.position?.lon ?? -20,
});
const today = ({ at }) => ({ completedOn: dayOf(at) });
const zonesM = [0, 7, 20, 35, 50, 65, 80, 93, 100];
/** 100 t moved 10 m heels the box, of 20,500 t and GM 4/3 m, by this much on a pendulum of 5 m. */
const swingM = (5 * 100 * 10) / (20_500 * (4 / 3));
const afloat = { draughtAftM: 10, draughtForwardM: 10 };
const limits = { minimumGm: [8, 12].map((draughtM) => ({ draughtM, gmM: 0.5 })) };

function cleanest({ report }) {
  const [best] = report.fuel.onBoard.toSorted((a, b) => (a.sulphurPercent ?? 9) - (b.sulphurPercent ?? 9));
  return best?.bdn;
}

const changeover = (context) => ({
  toBdn: cleanest(context),
  ...where(context),
  lowSulphurTanks: [{ tank: 'MGO', volumeM3: 200 }],
});

/** What somebody who has put the matter right would type into the blanks. What the action gives is never replaced. */
export const blanks = {
  'area.imported': () => ({
    polygons: [
      [
        [
          [0, -80],
          [1, -80],
          [1, -79],
          [0, -80],
        ],
      ],
    ],
  }),
  'booklet.approved': () => ({ ...boxBooklet, ...limits, strength: boxStrength }),
  'bottom.inspected': today,
  'cargo.loaded': () => ({ massT: 1, lcgM: 50, tcgM: 0, vcgM: 5 }),
  'certificate.extended': () => ({ surveyPort: 'NLRTM' }),
  'certificate.issued': ({ at }) => ({ issuedOn: dayOf(at), expiresOn: addMonths(dayOf(at), 12) }),
  'door-sensor.counted': () => ({ openDoors: 0 }),
  'door-sensor.read': () => ({ reading: 'closed' }),
  'door.central-closing-timed': () => ({ closingSeconds: 50 }),
  'door.opened': () => ({ reason: 'emergency', authorisedBy: 'Master' }),
  'door.registered': () => ({ door: 'Stern door', kind: 'shell' }),
  'door.timed': () => ({ powerSeconds: 30, handSeconds: 60, alarmSeconds: 7 }),
  'draughts.observed': () => afloat,
  'engine.registered': () => ({ engine: 'ME', powerKw: 6000, ratedRpm: 720, certifiedNoxGKwh: 2 }),
  'engine.tested': () => ({
    modes: [1000, 750, 500, 250].map((powerKw) => ({ powerKw, noxGH: 8 * powerKw })),
  }),
  'forecast.received': () => ({ beaufort: 3, waveHeightM: 0.5 }),
  'fuel.changeover-completed': changeover,
  'fuel.changeover-started': changeover,
  'fuel.delivered': ({ step }) => ({ bdn: `NEW-${step}`, ...note }),
  'fuel.matter-closed': () => ({ actionTaken: 'Landed ashore, and the flag state told' }),
  'fuel.procedure-adopted': () => ({ flushingHours: 1, consumptionTPerDay: 10 }),
  'fuel.sample-tested': () => ({ resultsPercent: [0.08, 0.08] }),
  'inclining.completed': () => ({
    ...afloat,
    deductions: [cargoFor()],
    pendulumLengthsM: [5, 5],
    shifts: [1, 0, -1, 0, 1, 0, -1, 0].map((side, index, all) => ({
      massT: 100,
      distanceM: 10 * (side - (all[index - 1] ?? 0)),
      deflectionsM: [side * swingM, side * swingM],
    })),
  }),
  'inspection.completed': (context) => ({ inspection: 'port-state', ...today(context) }),
  'loading.recorded': () => ({ weights: [{ ...cargoOver(100), ...cargoFor({ kgM: 6 }) }] }),
  'position.reported': where,
  'scrubber.measured': () => ({ so2Co2Ratio: 3 }),
  'service.completed': today,
  'service.scheduled': () => ({ intervalMonths: 12 }),
  'stability-instrument.tested': ({ log }) => ({
    instrumentFigures: log.findLast(({ type }) => type === 'booklet.approved').data.testConditions[0]
      .approvedFigures,
  }),
  'stability-limits.approved': () => ({ summerDraughtM: 10.8, lbpM: 100, ...limits }),
  'stability.reported': () => ({
    draughtAftM: 9,
    draughtForwardM: 9,
    gmM: 2.5,
    criteriaMet: true,
    shearPercent: 60,
    bendingPercent: 60,
  }),
  'subdivision.approved': () =>
    barge({
      zonesM,
      draughtM: 3,
      kgM: 6,
      rooms: [...holdsIn(zonesM, [0, 1], 'bottom '), ...holdsIn(zonesM, [1, 10])],
    }),
  'survey.completed': today,
  'vehicle.secured': () => ({ ...lorry, ...secured }),
  'voc.arrangements-recorded': () => ({
    carriesCrudeOil: true,
    vocPlanApprovedOn: '2010-01-01',
    vapourSystemApproved: true,
  }),
  'voyage.arrived': () => ({ port: 'NLRTM' }),
  'voyage.departed': () => ({ port: 'NLRTM' }),
  'waters.entered': () => ({ loadLineZone: 'summer' }),
  'entry.voided': () => ({ reason: 'Logged by mistake' }),
  'entry.amended': () => ({ reason: 'Mistyped' }),
};

/** Some forms open on what stands on record, for the person to put right. This is what she changes. */
export const mended = {
  'engine.registered': { certifiedNoxGKwh: 2 },
  'fuel.delivered': note,
  'incinerator.registered': { typeApproved: true },
  'vehicle.secured': { ...lorry, ...secured },
  'voc.arrangements-recorded': { vocPlanApprovedOn: '2010-01-01', vapourSystemApproved: true },
  'vessel.registered': { serviceSpeedKn: 15, passengers: 500, personsOnBoard: 550 },
};
