import { assess, DAY } from '#compliance';
import { logsOf } from '#events';
import { launchFleet } from './fleet.js';
import { writeSurveys } from './surveys.js';

it('shows the same troubles with certificates on whatever day the demo starts', () => {
  const days = ['2027-01-01', '2027-05-31', '2027-10-31', '2028-02-29', '2028-08-31', '2028-12-31'];
  for (const now of days.map((day) => Date.parse(day) + DAY / 2)) {
    const fleet = launchFleet(now);
    writeSurveys(fleet);
    const troubles = Object.entries(fleet).flatMap(([key, { vessel, events }]) =>
      assess(vessel, logsOf(events).get(vessel), now)
        .findings.filter(({ topic, status }) => topic === 'surveys' && status !== 'ok')
        .map(({ rule, subject, status }) => `${key} ${rule} ${subject} ${status}`),
    );
    expect(troubles).toEqual([
      'bulker survey.window load-line due',
      'coaster certificate.validity iapp breach',
      'coaster survey.window iapp breach',
      'coaster deficiency.open 2 due',
    ]);
  }
});
