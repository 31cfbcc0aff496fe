// What lawful ships of every kind do and log.
import { boxBooklet, cargoFor } from '../../../naval/intact/testing/box.js';
import { addDays, addMonths, DAY, dayOf, HOUR } from '../../engine/index.js';
import { START } from './life.js';

export const MANAGED = ['smc', 'issc', 'mlc'];
const YEARLY = ['class', 'load-line', 'iapp', 'iopp', 'bwm', 'doc'];
export const CARGO_PAPERS = [...YEARLY, 'safety-construction', 'safety-equipment', 'safety-radio'];
export const FERRY_PAPERS = YEARLY;

export const certify = (life, at, certificate, issuedOn, expiresOn, more) =>
  life.log(at, 'certificate.issued', { certificate, issuedOn, expiresOn, ...more });

export const endorse = (life, at, certificate, completedOn = dayOf(at)) =>
  life.log(at, 'survey.completed', {
    certificate,
    survey: certificate === 'safety-radio' ? 'periodical' : 'annual',
    completedOn,
  });

/** She joins in the second year of her papers, with their last endorsements, and is surveyed in her next window. */
export function keepPapers(life, yearly, { others = [...MANAGED, 'ispp'], surveyedAt } = {}) {
  surveyedAt ??= Date.parse('2026-06-01') + life.random.between(0, 170) * DAY;
  for (const certificate of [...yearly, ...others])
    certify(life, START, certificate, '2024-09-01', '2029-08-31');
  for (const certificate of yearly) {
    endorse(life, START, certificate, '2025-08-20');
    endorse(life, surveyedAt, certificate);
  }
  life.log(START, 'bottom.inspected', { completedOn: '2024-08-25' });
}

export function renewYearly(life, certificate) {
  certify(life, START, certificate, '2025-05-02', '2026-05-01');
  const at = Date.parse('2026-04-10');
  life.log(at, 'survey.completed', { certificate, survey: 'renewal', completedOn: dayOf(at) });
  certify(life, at + HOUR, certificate, dayOf(at), addMonths('2026-05-01', 12));
}

export const interim = (life, at, certificate) =>
  certify(life, at, certificate, dayOf(at), addDays(addMonths(dayOf(at), 5), -1), { term: 'interim' });

export function drillAsCargoShip(life) {
  life.routine(20, ['fire', 'abandon-ship', 'lifesaving-monthly-inspection'], 3);
  life.routine(5, ['lifesaving-weekly-inspection']);
  life.routine(42, ['enclosed-space'], 5);
  life.routine(63, ['emergency-steering', 'lifeboat-launch', 'rescue-boat', 'security'], 5);
}

/** Her week runs by the timetable, so the company has turned the warning off. */
export function drillAsFerry(life) {
  life.log(START, 'policy.set', { drillWarningPercent: 0 });
  life.routine(1, ['door-operation']);
  life.routine(7, [
    'fire',
    'abandon-ship',
    'watertight-doors',
    'door-inspection',
    'lifesaving-weekly-inspection',
  ]);
  life.routine(28, ['lifesaving-monthly-inspection']);
  life.routine(56, ['enclosed-space']);
  life.routine(84, ['emergency-steering', 'lifeboat-launch', 'rescue-boat', 'damage-control', 'security']);
}

export const note = (bdn, massT, product, sulphurPercent) => ({
  bdn,
  massT,
  product,
  sulphurPercent,
  port: 'NLRTM',
  densityKgM3: 900,
  flashpointC: 72,
  supplier: { name: 'Tern Fuels', address: '4 Mole Street', phone: '+31 10 000 0000' },
  declarationSigned: true,
  sampleSeal: `S-${bdn}`,
});

export const TANKS = [{ tank: 'LS 1', volumeM3: 120 }];

export function changeOver(life, at, place, toBdn, more) {
  life.log(at, 'fuel.changeover-completed', { toBdn, ...place, lowSulphurTanks: TANKS, ...more });
}

export const booklet = {
  ...boxBooklet,
  minimumGm: [8, 12].map((draughtM) => ({ draughtM, gmM: 0.6 })),
};

/** A draught of 10 m is within every mark of the box, whose summer draught is 10.8 m. */
export const loading = (life, displacementT = life.random.between(18_000, 20_500), kgM = 6.5) => ({
  weights: [cargoFor({ displacementT, kgM })],
});

export function fitDoor(life, door, kind) {
  life.log(START, 'door.registered', { door, kind });
  life.log(START + 1000, 'door.closed', { door, locked: true });
}
