import type { Instant } from '#events';
import { fold, rule, timeText } from '../../engine/index.js';
import { isPassengerShip, particulars, voyage } from '../../ship/index.js';

interface Logged {
  readonly entry: string;
  readonly at: Instant;
}

interface PortStay {
  /** The latest whole loading. */
  readonly loading?: Logged;
  /** While she is at sea: when she sailed, and the loading that she sailed on. */
  readonly sailed?: Logged & { readonly loading?: string };
}

/** Entries of one instant count whichever came first, so times decide, not order. */
export const sailedLoaded = fold<PortStay>({
  name: 'stability.departure',
  initial: {},
  on: {
    'loading.recorded': ({ sailed }, { id, at }) => ({
      loading: { entry: id, at },
      sailed: sailed?.at === at ? { ...sailed, loading: id } : sailed,
    }),
    'voyage.departed': (stay, { id, at }) =>
      stay.sailed ? stay : { ...stay, sailed: { entry: id, at, loading: stay.loading?.entry } },
    'voyage.arrived': ({ loading }, { at }) => (loading?.at === at ? { loading } : {}),
  },
});

export const departureStability = rule({
  id: 'stability.departure',
  title: { en: 'Stability before sailing', zh: '开航前确定稳性' },
  citation: 'SOLAS II-1/20.1',
  test: 'A passenger ship that sails with no whole loading recorded since she arrived is in breach until she next arrives.',
  assess({ read }) {
    if (!isPassengerShip(read(particulars))) return undefined;
    const { loading, sailed } = read(sailedLoaded);
    const loadingRecorded = (sailed ? sailed.loading : loading) !== undefined;
    const values = { loadingRecorded };
    const evidence = sailed ? [sailed.loading, sailed.entry] : [loading?.entry];
    if (loadingRecorded) {
      const message = { en: 'A loading was recorded for this departure.', zh: '已记录本次开航的装载工况。' };
      return { status: 'ok', message, values, evidence };
    }
    if (!sailed) {
      const message = { en: 'Record her loading before she sails.', zh: '请在开航前记录装载工况。' };
      return { status: 'ok', message, values };
    }
    const when = timeText(sailed.at);
    return {
      status: 'breach',
      message: {
        en: `She sailed at ${when} with no loading recorded since she arrived. Work out her stability now; if it was done before sailing, record it with that time.`,
        zh: `船舶于 ${when} 开航，但抵港后未记录装载工况。请立即计算稳性；如开航前已计算，请按当时的时间补报。`,
      },
      values,
      evidence: [read(voyage).arrival?.entry, sailed.entry],
    };
  },
});
