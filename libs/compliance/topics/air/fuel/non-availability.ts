import type { DataOf, Words } from '#events';
import { type Day, dayOf, fold, rule, type View } from '../../../engine/index.js';
import { percentText } from '../words.js';

type NonAvailability = DataOf<'fuel.non-availability-reported'> & {
  readonly entry: string;
  readonly on: Day;
};

/** A report stands until she takes fuel that meets the limit it was about. */
export const nonAvailability = fold<NonAvailability | null>({
  name: 'fuel-non-availability',
  initial: null,
  on: {
    'fuel.non-availability-reported': (_, { id, at, data }) => ({ ...data, entry: id, on: dayOf(at) }),
    'fuel.delivered': (report, { data }) =>
      report && (data.sulphurPercent ?? Infinity) > report.limitPercent ? report : null,
  },
});

/** What a standing report adds to a breach of a limit. */
export function explanationOf({ read }: View, limitPercent: number): (Words & { entry: string }) | undefined {
  const report = read(nonAvailability);
  if (!report || report.limitPercent < limitPercent) return undefined;
  return {
    entry: report.entry,
    en: `The non-availability report of ${report.on} explains this but does not excuse it.`,
    zh: `${report.on} 的燃油不可获得报告可说明原因，但不构成免责。`,
  };
}

export const nonAvailabilityRule = rule({
  id: 'fuel.non-availability',
  title: { en: 'Fuel non-availability report', zh: '合规燃油不可获得报告' },
  citation: 'MARPOL VI/18.2.4',
  test: 'A ship that could not buy compliant fuel is `due` until she has notified both her Administration and the port of destination. The report stands until such fuel is delivered. It is named in the breaches that it explains, and ends none of them.',
  reach: 'A delivery of fuel that meets its limit ends it.',
  assess({ read }) {
    const report = read(nonAvailability);
    if (!report) return undefined;
    const { port, limitPercent, flagNotified, destinationNotified, entry } = report;
    const limit = percentText(limitPercent);
    const about = { values: { port, limitPercent, flagNotified, destinationNotified }, evidence: [entry] };
    if (flagNotified && destinationNotified) {
      const message = {
        en: `Fuel of ${limit} could not be bought at ${port}, and the authorities know. Keep the evidence, and bunker at the first chance.`,
        zh: `在 ${port} 未能购得 ${limit} 的燃油，已通知有关当局。请保存证据，并尽早加装合格燃油。`,
      };
      return { status: 'ok', message, ...about };
    }
    const message = {
      en: `Fuel of ${limit} could not be bought at ${port}. Notify both the flag Administration and the port of destination, then record the report again.`,
      zh: `在 ${port} 未能购得 ${limit} 的燃油。请通知主管机关和目的港主管当局，然后重新记录该报告。`,
    };
    const data = {
      port,
      limitPercent,
      efforts: report.efforts,
      flagNotified: true,
      destinationNotified: true,
    };
    return { status: 'due', message, ...about, actions: [{ type: 'fuel.non-availability-reported', data }] };
  },
});
