import { plimsoll } from '../support/installation.js';
import { newShip } from '../support/ships.js';

const { registration, event } = newShip({ name: 'Herald' });
const log = [
  registration,
  event('2026-03-01T00:00Z', 'door.registered', { door: 'bow', kind: 'shell' }),
  event('2026-03-06T16:00Z', 'door.opened', { door: 'bow' }),
  event('2026-03-06T18:05Z', 'voyage.departed', { port: 'BEZEE' }),
];
const check = (lines, ...args) =>
  plimsoll(
    ['check', '-', ...args],
    {},
    lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\n'),
  );

describe('plimsoll check', () => {
  it('exits 0 with no breach at that time, and prints JSON', async () => {
    const { code, stdout } = await check(log, '--at', '2026-03-06T18:00:00Z', '--json');
    expect([code, JSON.parse(stdout).vessels[0].at]).toEqual([0, '2026-03-06T18:00:00.000Z']);
  });

  it('exits 1 on a breach, and prints a table with the worst first', async () => {
    const { code, stdout } = await check(log, '--at', '2026-03-06T19:10:00+01:00');
    expect(code).toBe(1);
    expect(stdout).toMatch(/^Herald \(\d+\) at 2026-03-06 18:10 UTC[^]*?\nBREACH +door.closed-at-sea +bow /);
  });

  it("takes the README's example", async () => {
    const { stdout } = await plimsoll(['check', 'examples/voyage.jsonl', '--json']);
    expect(JSON.parse(stdout).vessels[0].breaches[0]).toMatchObject({
      rule: 'door.closed-at-sea',
      since: '2026-03-06T18:05:00.000Z',
      until: '2026-03-06T18:20:00.000Z',
    });
  });

  it("takes the server's stamps, and answers as known at a time", async () => {
    const stamped = log.map((line, n) => ({
      ...line,
      sequence: n + 1,
      recordedAt: `2026-04-0${n + 1}T00:00:00Z`,
      recordedBy: 'mate',
    }));
    const knownAt = async (time) =>
      (await check(stamped, '--at', '2026-03-06T18:10:00Z', '--known-at', time)).code;
    expect([await knownAt('2026-04-03T12:00:00Z'), await knownAt('2026-04-04T12:00:00Z')]).toEqual([0, 1]);
  });

  it.each([
    [
      [...log, '', { ...log[2], id: 'x', data: { dor: 'bow' } }],
      [],
      /line 6.*data\.dor is not a known field/,
    ],
    [[...log, '{"id":'], [], /line 5.*not JSON/],
    [log.slice(1), [], /line 1.*vessel \d+ is not registered/],
    [[...log, { ...log[2], data: { door: 'stern' } }], [], /line 5.*id already names a different event/],
    [log, ['--at', '2026-03-06'], /--at must be a real time/],
  ])('exits 2 on bad input %#, naming the place', async (lines, args, message) => {
    expect(await check(lines, ...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
