import { entriesOf } from '#events';
import { readinessOf, timelineOf } from '../../index.js';
import { ferry, given, utc, VESSEL } from '../../testing/given.js';

const RULE = 'dangerous-goods.stowage';
const LISTED = ['1', '2', '3', '4.3', '5.2'];

const loaded = (goods, space = {}) =>
  given(
    ferry,
    [
      '2026-03-01',
      'space.registered',
      { space: 'D', kind: 'closed-ro-ro', permittedClasses: LISTED, ...space },
    ],
    ['2026-03-02T04:00', 'dangerous-goods.loaded', { consignment: 'A', space: 'D', ...goods }],
  );

describe('dangerous goods', () => {
  it.each([
    [{ imdgClass: '4.3', liquid: true, flashpointC: 18 }, {}, 'due', 'enclosed'],
    [{ imdgClass: '4.3', liquid: true, flashpointC: 23 }, {}, 'ok', null],
    [{ imdgClass: '4.3', flashpointC: 18 }, {}, 'due', 'enclosed'],
    [{ imdgClass: '4.3', liquid: true }, {}, 'unknown', null],
    [{ imdgClass: '4.3', liquid: false }, {}, 'ok', null],
    [{ imdgClass: '5.2' }, { kind: 'hold' }, 'due', 'enclosed'],
    [{ imdgClass: '5.2' }, { permittedClasses: undefined }, 'due', 'enclosed'],
    [{ imdgClass: '5.2' }, { kind: 'weather-deck' }, 'ok', null],
    [{ imdgClass: '2.3', subsidiary: '8, 2.1' }, { kind: 'special-category' }, 'due', 'enclosed'],
    [{ imdgClass: '2.3', subsidiary: ['2.1'] }, {}, 'due', 'enclosed'],
    [{ imdgClass: '2.3', subsidiary: ['8'] }, {}, 'ok', null],
    [{ imdgClass: '1.4G', machineryM: 2.9 }, {}, 'due', 'machinery'],
    [{ imdgClass: '1.1D', machineryM: 3 }, {}, 'ok', null],
    [{ imdgClass: '1.3' }, {}, 'unknown', null],
    [{ imdgClass: '1.4S', machineryM: 1 }, {}, 'ok', null],
    [{ imdgClass: '1.4G', machineryM: 9 }, { permittedClasses: ['1.4S'] }, 'due', 'not-permitted'],
    [{ imdgClass: '6.1' }, {}, 'due', 'not-permitted'],
    [{ imdgClass: '6.1', limitedQuantity: true }, {}, 'ok', null],
    [{ imdgClass: '6.2' }, {}, 'ok', null],
    [{ imdgClass: '7' }, { permittedClasses: [] }, 'ok', null],
    [{ imdgClass: '3' }, { permittedClasses: undefined }, 'unknown', null],
    [{ imdgClass: '3', space: 'constructor' }, {}, 'unknown', null],
  ])('%j in %j is %s in port', (goods, space, status, reason) => {
    expect(loaded(goods, space).at('2026-03-02T05:00').finding(RULE, 'A')).toMatchObject({
      status,
      values: { reason },
    });
  });

  it('keep her from sailing, and are a breach from departure until they are landed', () => {
    const ship = loaded({ imdgClass: '5.2' });
    const { blocking } = readinessOf(
      VESSEL,
      timelineOf(entriesOf(ship.log), Date.parse(utc('2026-03-02T05:00'))),
    );
    expect(blocking.map(({ rule }) => rule)).toContain(RULE);
    const later = ship
      .and(
        ['2026-03-02T06:00', 'voyage.departed', { port: 'GBDVR' }],
        ['2026-03-02T08:00', 'voyage.arrived', { port: 'FRCQF' }],
        ['2026-03-02T09:00', 'dangerous-goods.discharged', { consignment: 'A' }],
      )
      .at('2026-03-02T10:00');
    expect(later.breaches(RULE, 'A')).toEqual([[utc('2026-03-02T06:00'), utc('2026-03-02T08:00')]]);
    expect(later.status(RULE, 'A')).toBe('absent');
  });

  it('are in doubt again when their space is withdrawn', () => {
    const withdrawal = { declaration: 'space.registered', name: 'D', reason: 'Rebuilt' };
    const ship = loaded({ imdgClass: '3' }).and(['2026-03-03', 'declaration.withdrawn', withdrawal]);
    expect(ship.at('2026-03-02T05:00').status(RULE, 'A')).toBe('ok');
    expect(ship.at('2026-03-03').status(RULE, 'A')).toBe('unknown');
  });
});
