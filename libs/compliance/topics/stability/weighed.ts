import { SEA_WATER_T_M3, totalMass, type WorkedLoading, workLoading } from '#naval';
import { derived } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { approvedBooklet } from './booklet.js';
import { presentLoading } from './loading.js';
import { resultsInCharge } from './reported.js';

/** Her loading as recorded, whether or not it still holds. */
export const weighedLoading = derived(({ read }): WorkedLoading | undefined => {
  const [booklet, loading] = [read(approvedBooklet), read(presentLoading)];
  return booklet && loading ? workLoading(booklet.data, read(particulars), loading.data) : undefined;
});

/** The coefficients of an ordinary hull, for tolerances where no tables give better. */
const USUAL = { block: 0.7, waterplane: 0.85 };

/** With no booklet, her deadweight or her draught must serve. */
export const displacementT = derived(({ read }) => {
  const results = read(resultsInCharge);
  if (!results)
    return (read(weighedLoading)?.total ?? totalMass(read(presentLoading)?.data.weights ?? [])).massT;
  const { lengthM, breadthM } = read(particulars);
  return results.data.displacementT ?? SEA_WATER_T_M3 * USUAL.block * lengthM * breadthM * results.draughtM;
});

export const tonnesPerCm = derived(({ read }) => {
  const { lengthM, breadthM } = read(particulars);
  return (
    read(weighedLoading)?.afloat?.figures.tpcTCm ??
    (SEA_WATER_T_M3 * USUAL.waterplane * lengthM * breadthM) / 100
  );
});
