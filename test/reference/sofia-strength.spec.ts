import fs from 'node:fs';
import path from 'node:path';
import { assess } from '#compliance';
import { logsOf } from '#events';
import { checkStrength, workLoading } from '#naval';

const read = (name) => fs.readFileSync(path.join(process.env.REFERENCE_DIR, name), 'utf8');

function table(name) {
  const [headings, ...rows] = read(`data/sofia/strength/${name}.csv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const valueOf = (cell) => (cell === '' ? undefined : Number.isNaN(Number(cell)) ? cell : Number(cell));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [headings[at], valueOf(cell)])));
}

const [registration, approval] = JSON.parse(read('cases/stability-real-ship-weather.json')).events;
const areas = table('bonjean');
const distinct = (column) => [...new Set(areas.map((row) => row[column]))];
const booklet = {
  ...approval.data,
  strength: {
    bonjean: {
      draughtsM: distinct('draughtM'),
      stations: distinct('xM').map((xM) => ({
        xM,
        areasM2: areas.filter((row) => row.xM === xM).map((row) => row.areaM2),
      })),
    },
    lightshipDistribution: table('lightship-distribution'),
    limits: table('strength-limits').map((row) =>
      Object.fromEntries(
        Object.entries(row).map(([name, value]) => [name.replace('KNm', 'KnM').replace('KN', 'Kn'), value]),
      ),
    ),
  },
};

const loadingOf = (number) => ({
  weights: table('conditions')
    .filter(({ condition }) => condition === number)
    .map(({ condition, ...weight }) => ({ ...weight, tcgM: 0, vcgM: 5 })),
});

describe.each([1, 2, 3, 4])("the Sofia's still-water strength in condition %s", (number) => {
  const [ship, loading] = [registration.data, loadingOf(number)];
  const { at } = checkStrength({ ship, booklet, loading }, workLoading(booklet, ship, loading));
  const readings = (name) => table(name).filter(({ condition }) => condition === number);
  const percentsOff = (xM, shearKn, momentKnM) => {
    const here = at(xM);
    const permissibleKnM = momentKnM < 0 ? here.seaSaggingKnM : here.seaHoggingKnM;
    return {
      shear: (100 * Math.abs(here.shearKn - shearKn)) / here.seaShearKn,
      moment: (100 * Math.abs(here.momentKnM - momentKnM)) / permissibleKnM,
    };
  };

  it('meets the published readings within 5% of the permissible value, and the known misses within 6%', () => {
    for (const row of readings('strength-results')) {
      const published = {
        shear: row.shearKN_weightMinusBuoyancyAftPositive,
        moment: row.momentKNm_hoggingPositive,
      };
      const off = percentsOff(row.xM, published.shear, published.moment);
      for (const kind of ['shear', 'moment'].filter((one) => published[one] !== undefined))
        expect(off[kind]).toBeLessThanOrEqual(row.knownMiss === kind ? 6 : 5);
    }
  });

  it('meets a separate implementation within 0.5% of the permissible value', () => {
    for (const { xM, quantity, value } of readings('computed'))
      expect(percentsOff(xM, value, value)[quantity === 'shearKN' ? 'shear' : 'moment']).toBeLessThanOrEqual(
        0.5,
      );
  });

  it('is within her limits for sea, as her log records it', () => {
    const loaded = { ...approval, id: 'loading', type: 'loading.recorded', data: loading };
    const log = logsOf([registration, { ...approval, data: booklet }, loaded]).get(registration.vessel);
    const { findings } = assess(registration.vessel, log, Date.parse(approval.occurredAt));
    const statuses = findings
      .filter(({ rule }) => /shear-force|bending-moment/.test(rule))
      .map(({ status }) => status);
    expect(statuses).toEqual(['ok', 'ok']);
  });
});
