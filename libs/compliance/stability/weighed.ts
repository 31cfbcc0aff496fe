import { totalMass, type WorkedLoading, workLoading } from '#naval';
import { derived } from '../engine/index.js';
import { particulars } from '../ship/index.js';
import { approvedBooklet } from './booklet.js';
import { presentLoading } from './loading.js';

/** Her loading as recorded, whether or not it still holds. */
export const weighedLoading = derived(({ read }): WorkedLoading | undefined => {
  const [booklet, loading] = [read(approvedBooklet), read(presentLoading)];
  return booklet && loading ? workLoading(booklet.data, read(particulars), loading.data) : undefined;
});

/** With no booklet, her deadweight must serve. */
export const displacementT = derived(
  ({ read }) => (read(weighedLoading)?.total ?? totalMass(read(presentLoading)?.data.weights ?? [])).massT,
);
