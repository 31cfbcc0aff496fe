import fc from 'fast-check';
import { entriesOf, logsOf } from '#events';
import { assess, reportOf, rulebook, shipSection, Timeline, timelineOf } from './index.js';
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

  it('has the same findings, view and next review when the entries are only skimmed', () => {
    const shown = ({ now, findings, setAside, nextReviewAt, view }) =>
      asJson({ now, findings, setAside, nextReviewAt, ship: view.read(shipSection) });
    fc.assert(
      fc.property(logs(40), fc.nat(), fc.nat(), momentInLog, ({ events }, cut, last, moment) => {
        const entries = entriesOf(logOf(events));
        const [cutAt, lastAt] = [cut, last].map((index) => entries[index % entries.length].at);
        const registration = entries.find(({ type }) => type === 'vessel.registered');
        const snapshot = timelineOf(entries, cutAt, host).snapshot();
        for (const at of [cutAt, Math.max(lastAt, cutAt), Math.max(moment, cutAt)]) {
          const applied = shown(timelineOf(entries, at, host));
          const all = entries.filter((entry) => entry.at <= at);
          const since = all.filter((entry) => entry.at > cutAt);
          expect(shown(Timeline.skim(rulebook, registration, all, at, host))).toEqual(applied);
          expect(shown(Timeline.skim(rulebook, snapshot, since, at, host))).toEqual(applied);
          expect(shown(Timeline.skim(rulebook, asJson(snapshot), since, at, host))).toEqual(applied);
        }
      }),
      { ...SEEDED, numRuns: 25 },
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
