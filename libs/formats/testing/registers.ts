import fs from 'node:fs';
import { assess } from '#compliance';
import { read } from './reading.js';

export const [MARRAM_BAY, TEAL_POINT, HAI_YUN] = ['9992012', '9992024', '9992036'];
export const TODAY = Date.parse('2026-12-19');

export const fixture = (name) => [name, fs.readFileSync(`test/fixtures/registers/${name}`)];

/** Imports fixtures, texts or bytes after the fleet list, and gives their events and today's verdicts. */
export async function register(files, options = {}) {
  const named = (file) => (typeof file === 'string' && !file.includes('\n') ? fixture(file) : file);
  const result = await read(['fleet.csv', files].flat().map(named), options);
  const events = result.events.filter(({ type }) => type !== 'vessel.registered');
  const report = (vessel = MARRAM_BAY) => {
    const own = result.events.filter((event) => event.vessel === vessel);
    return assess(
      vessel,
      own.map((event, index) => ({ ...event, sequence: index + 1 })),
      TODAY,
    );
  };
  return {
    ...result,
    events,
    ships: result.events.filter(({ type }) => type === 'vessel.registered'),
    data: events.map(({ data }) => data),
    of: (type) => events.filter((event) => event.type === type),
    report,
    breaches: (vessel) =>
      [
        ...new Set(
          report(vessel)
            .findings.filter(({ status }) => status === 'breach')
            .map(({ subject }) => subject),
        ),
      ].sort(),
    status: (rule, subject, vessel) =>
      report(vessel).findings.find((each) => each.rule === rule && each.subject === subject)?.status,
  };
}

/** `2026-09-05 fire`, for each drill that was held. */
export const drillsIn = ({ of }) =>
  of('drill.held').map(({ occurredAt, data }) => `${occurredAt.slice(0, 10)} ${data.name ?? data.kind}`);

beforeAll(() => void jest.spyOn(Date, 'now').mockReturnValue(TODAY + 1000));
