import {
  type Criterion,
  type IntactCase,
  type IntactShip,
  judgeReported,
  judgeWorked,
  type LimitCase,
  uprightAt,
} from '#naval';
import { derived, steady } from '../../engine/index.js';
import {
  isChinaDomestic,
  isInternational,
  isPassengerShip,
  isUnderHighSpeedCode,
  type Particulars,
  particulars,
} from '../../ship/index.js';
import { approvedBooklet, approvedSubdivision } from './booklet.js';
import { workedLoading } from './condition.js';
import { subdivisionLimitGm } from './limit-gm.js';
import { evidenceOf, presentLoading } from './loading.js';
import { addedWeight, isOutdated } from './outdated.js';
import { limitsInForce, resultsInCharge } from './reported.js';
import { carriesVehicles } from './vehicles.js';
import { weighedLoading } from './weighed.js';

const DRY_CARGO: readonly Particulars['type'][] = [
  'general-cargo',
  'container',
  'ro-ro-cargo',
  'vehicle-carrier',
];

/** SOLAS II-1 part B-1 has covered dry cargo ships over 100 m since February 1992, and from 80 m since July 1998. */
function needsLimitCurve(ship: Particulars): boolean {
  if (isPassengerShip(ship)) return true;
  if (!isInternational(ship) || !DRY_CARGO.includes(ship.type) || isUnderHighSpeedCode(ship)) return false;
  return ship.lengthM >= 80 && ship.keelLaidOn >= (ship.lengthM > 100 ? '1992-02-01' : '1998-07-01');
}

const KINDS: Partial<Record<Particulars['type'], IntactShip['kind']>> = {
  fishing: 'fishing',
  pontoon: 'pontoon',
  'drilling-unit': 'unit',
};

const VEHICLE_FERRY_GM = { gmM: 0.3, citation: 'China domestic rules 2020, part 9, 4.5.3' };

export const intactShip = derived(({ read }): IntactShip => {
  const ship = read(particulars);
  const { type, lengthM, breadthM, depthM, passengers, serviceSpeedKn, keelLaidOn } = ship;
  const isVehicleFerry = type === 'ro-ro-passenger' && isChinaDomestic(ship) && read(carriesVehicles);
  return {
    kind: isPassengerShip(ship) ? 'passenger' : (KINDS[type] ?? 'other'),
    unitKind: ship.unitKind,
    highSpeedForm: ship.highSpeed?.form,
    weatherIsAdvice: type === 'offshore-supply' || type === 'special-purpose',
    lengthM,
    breadthM,
    depthM,
    passengers,
    serviceSpeedKn,
    keelLaidOn,
    leastGm: isVehicleFerry ? VEHICLE_FERRY_GM : undefined,
    needsLimitCurve: needsLimitCurve(ship),
    limitCurves: read(subdivisionLimitGm)?.curves,
    hull: read(approvedSubdivision)?.data.hull,
  };
});

/** With no loading on record she is taken as empty, which serves to tell which criteria apply. */
export const intactCase = derived(({ read }): IntactCase | undefined => {
  const booklet = read(approvedBooklet)?.data;
  return (
    booklet && { ship: read(intactShip), booklet, loading: read(presentLoading)?.data ?? { weights: [] } }
  );
});

/** What reported results are put to. */
export const limitCase = derived(({ read }): LimitCase | undefined => {
  const booklet = read(limitsInForce)?.data;
  const { subdivisionLoadLine, timberOnDeck } = read(resultsInCharge)?.data ?? {};
  return (
    booklet && {
      ship: read(intactShip),
      booklet,
      loading: { weights: [], subdivisionLoadLine, timberOnDeck },
    }
  );
});

/** The criteria that her reported GM can be put to, whether or not it still holds. */
export const reportedCriteria = derived(({ read }): readonly Criterion[] | undefined => {
  const results = read(resultsInCharge);
  if (!results) return undefined;
  const { draughtM, trimM, data } = results;
  const booklet = read(approvedBooklet)?.data;
  const upright = booklet && uprightAt(booklet, draughtM, trimM);
  const tabledKmM = upright && 'kmtM' in upright ? upright.kmtM : undefined;
  const kmtM = data.kgM === undefined ? tabledKmM : data.kgM + data.gmM;
  const ship = read(intactShip);
  // An instrument that works out every criterion itself needs no curve to sum them up.
  const needsNoCurve = data.criteriaMet !== undefined && !ship.needsLimitCurve;
  return judgeReported(ship, { draughtM, trimM, kmtM, gmM: data.gmM }, read(limitCase)).filter(
    ({ lacks }) => lacks !== 'limit-curve' || !needsNoCurve,
  );
});

export const judgedCriteria = derived(({ read }): readonly Criterion[] | undefined => {
  if (read(resultsInCharge)) return read(isOutdated) ? undefined : read(reportedCriteria);
  const worked = read(workedLoading);
  return worked && judgeWorked(read(intactCase)!, worked);
});

/** Vehicles ride high, so what she failed before they came aboard she fails still. */
export const stillFailing = steady(({ read }): readonly Criterion[] => {
  if (read(addedWeight) !== 'vehicles') return [];
  const weighed = read(weighedLoading);
  const before = weighed ? judgeWorked(read(intactCase)!, weighed) : read(reportedCriteria);
  return before?.filter(({ met }) => met === false) ?? [];
});

export const conditionEvidence = derived(({ read }): readonly (string | undefined)[] => {
  const [loading, results] = [read(presentLoading), read(resultsInCharge)];
  if (results) return [read(limitsInForce)?.entry, results.entry];
  return [read(approvedBooklet)?.entry, ...(loading ? evidenceOf(loading) : [])];
});
