import fc from 'fast-check';
import { entriesOf, logsOf } from '#events';
import { assess, reportOf, rulebook, Timeline, timelineOf } from './index.js';
import { VESSEL } from './testing/given.js';
import { logs, momentInLog } from './testing/logs.js';

const SEEDED = { seed: 1876, numRuns: 60 };
const logOf = (events) => logsOf(events.map((event) => ({ ...event, vessel: VESSEL }))).get(VESSEL);
const asJson = (value) => JSON.parse(JSON.stringify(value));
const host = {
  onFailure(error) {
    throw error;
  },
};

describe('a report', () => {
  it('is the same for any order of arrival and any duplication', () => {
    fc.assert(
      fc.property(logs(40), momentInLog, ({ events, arrival }, at) => {
        expect(assess(VESSEL, logOf(arrival), at, host)).toEqual(assess(VESSEL, logOf(events), at, host));
      }),
      SEEDED,
    );
  });

  it('is the same from a stored snapshot as from the first event', () => {
    fc.assert(
      fc.property(logs(40), fc.nat(), momentInLog, ({ events }, cut, moment) => {
        const entries = entriesOf(logOf(events));
        const cutAt = entries[cut % entries.length].at;
        const at = Math.max(moment, cutAt);
        const before = timelineOf(entries, cutAt, host);
        const after = Timeline.resume(rulebook, asJson(before.snapshot()), host)
          .apply(entries.filter((entry) => entry.at > cutAt && entry.at <= at))
          .advanceTo(at);
        const report = reportOf(VESSEL, after, [...before.takeEndedEpisodes(), ...after.takeEndedEpisodes()]);
        expect(asJson(report)).toEqual(asJson(assess(VESSEL, logOf(events), at, host)));
      }),
      SEEDED,
    );
  });

  it('has a breach period wherever, and only where, a finding was a breach', () => {
    fc.assert(
      fc.property(logs(40), momentInLog, ({ events }, moment) => {
        const log = logOf(events);
        const at = Math.max(moment, entriesOf(log)[0].at);
        const name = ({ rule, subject }) => `${rule} ${subject}`;
        const then = assess(VESSEL, log, at, host).findings.filter(({ status }) => status === 'breach');
        const later = assess(VESSEL, log, Date.parse('2027-01-01'), host).breaches.filter(
          ({ since, until }) => Date.parse(since) <= at && (until === null || at < Date.parse(until)),
        );
        expect(later.map(name).sort()).toEqual(then.map(name).sort());
      }),
      SEEDED,
    );
  });
});
