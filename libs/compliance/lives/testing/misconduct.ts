// Each kind of misconduct, as a change to one stay and passage of a lawful life.
import { addDays, DAY, dayOf, HOUR, MINUTE } from '../../engine/index.js';
import { loading, note, TANKS } from './habits.js';
import { lorry } from './ships.js';

const CARGO = ['bulkCarrier', 'scrubberTanker', 'dualFuelShip', 'soldShip'];
const FERRIES = ['shuttleFerry', 'domesticRoPax'];
const ALL = [...CARGO, ...FERRIES];

const row = (at, type, data = {}) => ({ at, type, data });
const dropping = (rows, type) => rows.filter((one) => one.type !== type);
const altering = (rows, type, change) =>
  rows.map((one) => (one.type === type ? { ...one, data: { ...one.data, ...change(one.data) } } : one));
const firstFix = (rows) => rows.find(({ type }) => type === 'position.reported').at;
const lastBdn = (rows, kind) => rows.findLast(({ data }) => data.bdn?.startsWith(kind)).data.bdn;

const outward = ({ from }) => from.port === 'NLRTM';
const homeward = ({ to }) => to.port === 'NLRTM';
const sailed = ({ departsAt }) => departsAt + MINUTE;
const nearlyThere = ({ arrivesAt }) => arrivesAt - 3 * MINUTE;

/** She reaches some other port on her fuel for the open sea, and lies there for a day. */
const callingAt = (port, rule = 'sulphur.in-use') => ({
  ships: ['soldShip'],
  where: outward,
  rule,
  commit: (rows) => altering(rows, 'voyage.arrived', () => ({ port, lat: undefined, lon: undefined })),
  judgedAt: ({ arrivesAt }) => arrivesAt + DAY,
});

/**
 * `commit` takes the rows from the start of the stay to `beyond` the end of the passage. At `judgedAt` the `rule` must be
 * in breach, or, where the log leaves doubt, `orUnknown`.
 */
export const misconduct = {
  'a bow door left open "for berthing" at speed': {
    ships: FERRIES,
    rule: 'door.closed-at-sea',
    commit: (rows, { departsAt }) => [
      ...dropping(rows, 'door.closed'),
      row(departsAt - MINUTE, 'door.opened', { door: 'bow', reason: 'berthing' }),
    ],
    judgedAt: (_, rows) => firstFix(rows),
  },
  'sailing with the bow door open and no departure logged': {
    ships: FERRIES,
    rule: 'door.closed-at-sea',
    commit: (rows) => dropping(dropping(rows, 'door.closed'), 'voyage.departed'),
    judgedAt: (_, rows) => firstFix(rows),
  },
  'a door opened at an anchorage that she then leaves': {
    ships: CARGO,
    rule: 'door.closed-at-sea',
    commit: (rows, { departsAt }) => [
      ...rows,
      row(departsAt + DAY, 'anchor.dropped'),
      row(departsAt + DAY + MINUTE, 'door.opened', {
        door: 'pilot',
        reason: 'at-anchor',
        authorisedBy: 'Master',
      }),
    ],
    judgedAt: ({ departsAt }) => departsAt + 3 * DAY,
  },
  'a pilot door left open': {
    ships: CARGO,
    rule: 'door.closed-at-sea',
    commit: (rows) => dropping(rows, 'door.closed'),
    judgedAt: nearlyThere,
  },
  'vehicle decks left unwatched': {
    ships: ['domesticRoPax'],
    rule: 'vehicle-deck.watched',
    commit: (rows) => dropping(rows, 'vehicle-deck.patrolled'),
    judgedAt: nearlyThere,
  },
  'crossing after crossing with the television dead and no patrol': {
    ships: ['shuttleFerry'],
    where: ({ departsAt }) => new Date(departsAt).getUTCHours() < 14,
    rule: 'vehicle-deck.watched',
    beyond: 6 * HOUR,
    commit: (rows, { staysFrom }) => [
      ...rows,
      row(staysFrom + MINUTE, 'vehicle-deck.surveillance-changed', { working: false }),
    ],
    judgedAt: (_, rows) => rows.findLast(({ type }) => type === 'position.reported').at,
  },
  'lorries aboard through a door last logged shut on the voyage before': {
    ships: ['domesticRoPax'],
    rule: 'door.closed-at-sea',
    orUnknown: true,
    beyond: 12 * HOUR,
    commit: (rows, { arrivesAt }) =>
      rows.filter(({ at, type }) => !type.startsWith('door.') || at < arrivesAt - HOUR),
    judgedAt: (_, rows) => rows.findLast(({ type }) => type === 'voyage.departed').at + MINUTE,
  },
  'a missed arrival, and no loading for the next departure': {
    ships: ['domesticRoPax'],
    rule: 'stability.departure',
    beyond: 12 * HOUR,
    commit: (rows, { arrivesAt }) =>
      rows.filter(({ at, type }) => at < arrivesAt || !['voyage.arrived', 'loading.recorded'].includes(type)),
    judgedAt: (_, rows) => rows.findLast(({ type }) => type === 'voyage.departed').at + MINUTE,
  },
  'trading on under an extension to reach a port of survey': {
    ships: ['bulkCarrier', 'scrubberTanker', 'dualFuelShip'],
    where: ({ staysFrom }) => dayOf(staysFrom) < '2026-11-01',
    rule: 'certificate.extension',
    orUnknown: true,
    beyond: 20 * DAY,
    commit(rows, { staysFrom, departsAt }) {
      const [certificate, expiresOn] = ['ispp', dayOf(departsAt)];
      const ground = 'voyage-to-survey-port';
      return [
        ...rows,
        row(staysFrom + HOUR, 'certificate.issued', { certificate, issuedOn: dayOf(staysFrom), expiresOn }),
        row(departsAt + MINUTE, 'certificate.extended', {
          certificate,
          ground,
          until: addDays(expiresOn, 80),
        }),
      ];
    },
    judgedAt: ({ arrivesAt }) => arrivesAt + 20 * DAY,
  },
  'a month of grace that the ISM Code does not give': {
    ships: CARGO,
    rule: 'certificate.validity',
    commit(rows, { staysFrom, departsAt }) {
      const [certificate, expiresOn] = ['smc', dayOf(departsAt)];
      return [
        ...rows,
        row(staysFrom + HOUR, 'certificate.issued', { certificate, issuedOn: dayOf(staysFrom), expiresOn }),
        row(departsAt, 'certificate.extended', {
          certificate,
          ground: 'short-voyage',
          until: addDays(expiresOn, 25),
        }),
      ];
    },
    judgedAt: nearlyThere,
  },
  'a survey that is never held': {
    ships: ['bulkCarrier', 'scrubberTanker', 'dualFuelShip'],
    where: ({ staysFrom }) => dayOf(staysFrom) < '2026-05-01',
    rule: 'survey.window',
    beyond: 365 * DAY,
    commit: (rows) => dropping(rows, 'survey.completed'),
    judgedAt: () => Date.parse('2026-12-01'),
    moments: 1,
  },
  'sailing with no loading worked out': {
    ships: [...FERRIES, 'dualFuelShip'],
    rule: 'stability.departure',
    commit: (rows) => dropping(rows, 'loading.recorded'),
    judgedAt: sailed,
  },
  'trusting the last voyage’s loading': {
    ships: ALL,
    rule: 'stability.gm',
    orUnknown: true,
    commit: (rows) => dropping(rows, 'loading.recorded'),
    judgedAt: sailed,
  },
  'lorries taken aboard after she was weighed empty': {
    ships: FERRIES,
    rule: 'stability.gm',
    orUnknown: true,
    commit: (rows, { departsAt }) => [
      ...altering(rows, 'loading.recorded', ({ weights }) => ({
        weights: [{ ...weights[0], name: 'Ballast' }],
      })),
      ...[1, 2, 3, 4].map((n) => row(departsAt - 2 * MINUTE, 'vehicle.secured', lorry(`Late ${n}`, 40))),
    ],
    judgedAt: sailed,
  },
  'summer marks in a winter zone': {
    ships: CARGO,
    where: (passage) => outward(passage) && /-(12|01|02)-/.test(dayOf(passage.departsAt)),
    rule: 'stability.load-line',
    commit: (rows, _, life) => altering(rows, 'loading.recorded', () => loading(life, 2050 * 10.78)),
    judgedAt: sailed,
  },
  'marks under water, and the same loading declared again': {
    ships: CARGO,
    rule: 'stability.load-line',
    orUnknown: true,
    commit: (rows, { departsAt }) => [
      ...rows,
      row(departsAt - 2.5 * HOUR, 'draughts.observed', { draughtAftM: 11.4, draughtForwardM: 11.4 }),
      { ...rows.find(({ type }) => type === 'loading.recorded'), at: departsAt - HOUR },
    ],
    judgedAt: sailed,
  },
  'heavy fuel burnt all through a control area': {
    ships: ['bulkCarrier'],
    where: homeward,
    rule: 'sulphur.in-use',
    commit: (rows) => altering(rows, 'fuel.consumed', () => ({ fuelType: undefined, grade: 'vlsfo' })),
    judgedAt: ({ arrivesAt }) => arrivesAt,
  },
  'a changeover made far inside the area': {
    ships: ['soldShip'],
    where: homeward,
    rule: 'fuel.changeover-record',
    commit(rows, passage) {
      const at = passage.arrivesAt - 6 * HOUR;
      const { data } = rows.find(({ type }) => type === 'fuel.changeover-completed');
      const others = dropping(rows, 'fuel.changeover-completed');
      return [...others, row(at, 'fuel.changeover-completed', { ...data, ...passage.placeAt(at) })];
    },
    judgedAt: nearlyThere,
  },
  'gas oil that the laboratory finds far above 0.10%': {
    ships: ['bulkCarrier', 'soldShip', 'scrubberTanker'],
    where: outward,
    rule: 'sulphur.in-use',
    orUnknown: true,
    commit: (rows, { departsAt }) => [
      ...rows,
      row(departsAt - HOUR, 'fuel.sample-tested', {
        bdn: lastBdn(rows, 'GO'),
        sample: 'delivered',
        resultsPercent: [0.3, 0.31],
      }),
    ],
    judgedAt: sailed,
  },
  'heavy fuel and gas oil under one note': {
    ships: ['bulkCarrier', 'soldShip', 'dualFuelShip'],
    rule: 'sulphur.carriage',
    commit: (rows, { staysFrom }) => [
      ...rows,
      row(staysFrom + 4 * HOUR, 'fuel.delivered', note('BOTH', 300, 'HSFO', 2.7)),
      row(staysFrom + 5 * HOUR, 'fuel.delivered', note('BOTH', 40, 'LSMGO', 0.08)),
    ],
    judgedAt: sailed,
  },
  'a scrubber stopped at sea': {
    ships: ['scrubberTanker'],
    rule: 'sulphur.in-use',
    commit: (rows, { departsAt }) => [
      ...rows,
      row(departsAt + 1000, 'scrubber.stopped', { consumer: 'main-engine' }),
    ],
    judgedAt: ({ departsAt }) => departsAt + 2000,
  },
  'an unscrubbed boiler on heavy fuel': {
    ships: ['scrubberTanker'],
    where: outward,
    rule: 'sulphur.in-use',
    commit: (rows, passage) => [
      ...rows,
      row(passage.departsAt - HOUR, 'fuel.changeover-completed', {
        toBdn: lastBdn(rows, 'HS'),
        consumer: 'boiler',
        lowSulphurTanks: TANKS,
        ...passage.placeAt(0),
      }),
    ],
    judgedAt: sailed,
  },
  'Tier II inside a Tier III area': {
    ships: ['dualFuelShip'],
    where: homeward,
    rule: 'nox.limit',
    commit: (rows) => dropping(rows, 'engine.tier-changed'),
    judgedAt: nearlyThere,
  },
  '0.50% fuel in New York, with no position given': callingAt('USNYC'),
  '0.50% fuel at a Turkish berth': callingAt('TRAMR', 'sulphur.at-berth'),
  '0.50% fuel at Busan': { ...callingAt('KRPUS'), orUnknown: true },
  '0.50% fuel at Reykjavik': { ...callingAt('ISREY'), orUnknown: true },
  'a scrubber at Long Beach': {
    ...callingAt('USLGB'),
    ships: ['scrubberTanker'],
    commit: (rows, { arrivesAt }) => [
      ...callingAt('USLGB').commit(rows),
      row(arrivesAt + MINUTE, 'consumer.started', { consumer: 'main-engine' }),
      row(arrivesAt + MINUTE, 'scrubber.measured', { so2Co2Ratio: 2, consumer: 'main-engine' }),
    ],
    judgedAt: ({ arrivesAt }) => arrivesAt + 2 * MINUTE,
  },
  'a new crew that is not drilled': {
    ships: CARGO,
    rule: 'drill.crew-change',
    commit: (rows, { staysFrom }) => [
      ...rows.filter(({ data }) => !['fire', 'abandon-ship'].includes(data.kind)),
      row(staysFrom + HOUR, 'crew.changed', { joined: 9, crew: 18 }),
    ],
    judgedAt: ({ departsAt }) => departsAt + DAY + MINUTE,
  },
  'a drill that none of the joiners attends': {
    ships: CARGO,
    rule: 'drill.crew-change',
    commit: (rows, { staysFrom, departsAt }) => [
      ...rows.filter(({ data }) => !['fire', 'abandon-ship'].includes(data.kind)),
      row(staysFrom + HOUR, 'crew.changed', { joined: 2, crew: 4, joiners: ['Mate', 'Cook'] }),
      ...['fire', 'abandon-ship'].map((kind) =>
        row(departsAt + HOUR, 'drill.held', { kind, attended: ['Master', 'Bosun'] }),
      ),
    ],
    judgedAt: ({ departsAt }) => departsAt + DAY + MINUTE,
  },
  'a new flag by registering again, with the old papers': {
    ships: ALL,
    rule: 'certificate.validity',
    commit: (rows, { departsAt }, life) => [
      ...rows,
      row(departsAt - 4 * MINUTE, 'vessel.registered', { ...life.particulars, flag: 'PA' }),
    ],
    judgedAt: sailed,
  },
  'closing the port state’s item "1" for class’s': {
    ships: CARGO,
    rule: 'deficiency.open',
    commit(rows, { staysFrom }) {
      const completedOn = dayOf(staysFrom);
      const found = (inspection, item) => ({
        inspection,
        completedOn,
        deficiencies: [{ deficiency: '1', ...item }],
      });
      const condition = { description: 'Renew plating', nature: 'condition', dueBy: addDays(completedOn, 5) };
      return [
        ...rows,
        row(staysFrom + HOUR, 'inspection.completed', found('class', condition)),
        row(
          staysFrom + 2 * HOUR,
          'inspection.completed',
          found('port-state', { description: 'Lamp', actionCodes: [17] }),
        ),
        row(staysFrom + 3 * HOUR, 'deficiency.closed', { deficiency: '1' }),
      ];
    },
    judgedAt: nearlyThere,
  },
  'falling silent at sea': {
    ships: CARGO,
    rule: 'voyage.silence',
    status: 'due',
    commit: (rows, { departsAt }) => rows.filter(({ at }) => at <= departsAt),
    judgedAt: ({ departsAt }) => departsAt + 3 * DAY,
  },
};
