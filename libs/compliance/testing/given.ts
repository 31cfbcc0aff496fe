import { entriesOf, logsOf } from '#events';
import { assess, reportOf, rulebook, Timeline, timelineOf } from '../index.js';

export const VESSEL = '9074729';

export const cargoShip = {
  name: 'Test Ship',
  flag: 'MT',
  type: 'general-cargo',
  grossTonnage: 9000,
  keelLaidOn: '2012-03-01',
  lengthM: 120,
  breadthM: 20,
  depthM: 12,
};

export const ferry = { ...cargoShip, type: 'ro-ro-passenger', passengers: 600, serviceSpeedKn: 15 };

/** Tests may write `2026-03-01` or `2026-03-01T06:10`, meaning UTC. */
export const utc = (time) =>
  new Date(/(Z|[+-]\d\d:\d\d)$/.test(time) || time.length === 10 ? time : `${time}Z`).toISOString();

const asJson = (value) => JSON.parse(JSON.stringify(value));

const strictHost = {
  onFailure(error) {
    throw error;
  },
};

/**
 * A ship and her log, as `[time, type, data]` rows with ids e1, e2 and so on.
 * Every question is put twice: to the log with each event delivered twice, and to a timeline that is
 * stored and restored after every instant. The two must agree.
 */
export function given(ship, ...rows) {
  const events = [['2000-01-01', 'vessel.registered', ship], ...rows].map(([time, type, data], index) =>
    asJson({ id: `e${index}`, vessel: VESSEL, type, occurredAt: utc(time), data }),
  );
  const log = logsOf([...events, ...events]).get(VESSEL);

  return {
    events,
    log,
    and: (...more) => given(ship, ...rows, ...more),
    at(time) {
      const at = Date.parse(utc(time));
      const report = asJson(assess(VESSEL, log, at, strictHost));
      expect(asJson(throughSnapshots(entriesOf(log), at))).toEqual(report);
      const keys = report.findings.map((finding) => JSON.stringify([finding.rule, finding.subject]));
      expect(keys).toEqual([...new Set(keys)]);

      const helpless = report.findings.filter(
        ({ status, actions }) => status !== 'ok' && actions.length === 0,
      );
      expect(helpless.map(({ rule }) => `${rule} offers no action`)).toEqual([]);

      const about = (rule, subject) => (item) => item.rule === rule && item.subject === subject;
      const finding = (rule, subject = null) => report.findings.find(about(rule, subject));
      return {
        report,
        finding,
        status: (rule, subject = null) => finding(rule, subject)?.status ?? 'absent',
        breaches: (rule, subject = null) =>
          report.breaches.filter(about(rule, subject)).map(({ since, until }) => [since, until]),
        read: (source) => timelineOf(entriesOf(log), at, strictHost).view.read(source),
      };
    },
  };
}

function throughSnapshots(entries, at) {
  const registration = entries.find((entry) => entry.type === 'vessel.registered');
  const ended = [];
  let timeline = Timeline.begin(rulebook, registration, strictHost);
  for (const instant of new Set(entries.map((entry) => entry.at).filter((time) => time <= at))) {
    timeline.apply(entries.filter((entry) => entry.at === instant));
    ended.push(...timeline.takeEndedEpisodes());
    timeline = Timeline.resume(rulebook, asJson(timeline.snapshot()), strictHost);
  }
  timeline.advanceTo(at);
  return reportOf(VESSEL, timeline, [...ended, ...timeline.takeEndedEpisodes()]);
}
