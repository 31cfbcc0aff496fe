import { entriesOf } from '#events';
import { odsRecordBook } from '../index.js';
import { cargoShip, departed, given, justBefore, utc } from '../testing/rows.js';

const built = (keelLaidOn, more) => ({ ...cargoShip, keelLaidOn, ...more });

describe('ozone-depleting substances', () => {
  const listed = (more) => [
    '2026-01-01',
    'ods.equipment-registered',
    { equipment: 'Chiller', substance: 'hcfc', chargeKg: 40, installedOn: '2012-06-01', ...more },
  ];
  const handled = (time, operation, massKg) => [
    time,
    'ods.handled',
    { equipment: 'Chiller', operation, massKg },
  ];

  it.each([
    ['halon', '2005-05-18', '2005-05-19'],
    ['hcfc', '2019-12-31', '2020-01-01'],
  ])('%s is allowed up to %s, for ship and equipment', (substance, last, first) => {
    const status = (keel, installedOn, more) =>
      given(built(keel), listed({ substance, installedOn, ...more }))
        .at('2026-01-01')
        .status('ods.installation', 'Chiller');
    expect([
      status(last, last),
      status(last, first),
      status(first, last),
      status(first, first, { permanentlySealed: true }),
    ]).toEqual(['ok', 'breach', 'breach', 'absent']);
  });

  const ship = given(
    cargoShip,
    listed(),
    handled('2026-02-01', 'accidental-emission', 1.1),
    handled('2026-02-02', 'emergency-emission', 5),
    handled('2026-03-01', 'deliberate-emission', 2),
    handled('2026-03-02', 'accidental-emission', 2.2),
    ['2026-06-01', 'ods.equipment-removed', { equipment: 'Chiller', toReceptionFacility: false }],
  );

  it('a deliberate emission or a wrong disposal is a breach for 30 days', () => {
    expect(ship.at('2026-06-02').breaches('ods.release', 'Chiller')).toEqual([
      [utc('2026-03-01'), utc('2026-03-31')],
      [utc('2026-06-01'), null],
    ]);
  });

  it('the record book gives each entry its paragraph, and totals', () => {
    const { records, totalsKg, equipment } = odsRecordBook(entriesOf(ship.log));
    expect(records.map(({ item, substance }) => `${item} ${substance}`)).toEqual([
      '12.7.3.2 hcfc',
      '12.7.3.1 hcfc',
      '12.7.3.1 hcfc',
      '12.7.3.2 hcfc',
      '12.4 hcfc',
    ]);
    expect([totalsKg['accidental-emission'], equipment]).toEqual([3.3, []]);
  });
});

describe('VOC', () => {
  const tanker = (...rows) => given(built('2005-01-01', { type: 'oil-tanker' }), ...rows);
  const arranged = (data) => ['2009-01-01', 'voc.arrangements-recorded', data];

  it('a crude tanker needs a plan from July 2010', () => {
    const status = (time, ...rows) =>
      tanker(...rows)
        .at(time)
        .status('voc.plan');
    const crude = { carriesCrudeOil: true };
    expect([
      status(justBefore('2010-07-01'), arranged(crude)),
      status('2010-07-01', arranged(crude)),
    ]).toEqual(['absent', 'breach']);
    expect([
      status('2026-01-01'),
      status('2026-01-01', arranged({ ...crude, vocPlanApprovedOn: '2010-05-01' })),
      status('2026-01-01', arranged({ carriesCrudeOil: false })),
    ]).toEqual(['unknown', 'ok', 'absent']);
  });

  it.each([
    [true, [true], 'ok'],
    [undefined, [true], 'unknown'],
    [false, [true], 'breach'],
    [true, [false, true], 'breach'],
  ])('with a system approved: %s, loadings collected %j are %s', (vapourSystemApproved, loadings, status) => {
    const rows = loadings.map((vapourCollected, index) => [
      `2026-01-0${index + 1}`,
      'voc.cargo-loaded',
      { port: 'NOMON', vapourCollected },
    ]);
    expect(
      tanker(arranged({ carriesCrudeOil: false, vapourSystemApproved }), ...rows)
        .at('2026-01-05')
        .status('voc.vapour-collection', 'NOMON'),
    ).toBe(status);
  });
});

describe('incineration', () => {
  const unit = (more) => [
    '2026-01-01',
    'incinerator.registered',
    {
      incinerator: 'No. 1',
      installedOn: '2000-01-01',
      feed: 'batch',
      typeApproved: true,
      manualOnBoard: true,
      operatorsTrained: true,
      ...more,
    },
  ];

  it.each([
    [{}, 'ok'],
    [{ typeApproved: false }, 'breach'],
    [{ typeApproved: false, installedOn: '1999-12-31' }, 'absent'],
    [{ operatorsTrained: undefined }, 'unknown'],
  ])('an incinerator with %j is %s', (more, status) => {
    expect(
      given(built('1998-01-01'), unit(more)).at('2026-01-01').status('incinerator.approval', 'No. 1'),
    ).toBe(status);
  });

  const inUnit = { burntIn: 'incinerator', incinerator: 'No. 1', waste: 'garbage' };
  const inBoiler = { burntIn: 'boiler-or-engine', waste: 'sludge' };

  it.each([
    [{ ...inUnit, outletC: 850, afterFiveMinutesC: 600, oxygenPercent: 12 }, 'ok', '16'],
    [{ ...inUnit, outletC: 849 }, 'breach', '16.9'],
    [{ ...inUnit, outletC: 1201 }, 'breach', '16.9'],
    [{ ...inUnit, outletC: 900, afterFiveMinutesC: 599 }, 'breach', '16.9'],
    [{ ...inUnit, outletC: 900, oxygenPercent: 5 }, 'breach', '16.7'],
    [inUnit, 'unknown', '16.9'],
    [{ ...inUnit, outletC: 900, waste: 'scrubber-residues' }, 'breach', '16.2'],
    [{ ...inUnit, outletC: 900, waste: 'pvc' }, 'breach', '16.3'],
    [inBoiler, 'ok', '16'],
    [{ ...inBoiler, inHarbourOrEstuary: true }, 'breach', '16.4'],
    [{ ...inBoiler, waste: 'garbage' }, 'breach', '16.1'],
  ])('%j is %s under %s', (burn, status, paragraph) => {
    const ship = given(cargoShip, unit({ typeApproved: false }), departed('2026-01-02'), [
      '2026-01-03',
      'waste.incinerated',
      burn,
    ]);
    expect(ship.at('2026-01-03').finding('incinerator.operation', burn.waste)).toMatchObject({
      status,
      citation: `MARPOL VI/${paragraph}`,
    });
  });

  it('sludge burnt in a boiler in port is not hidden by a later burn at sea', () => {
    const ship = given(cargoShip, ['2026-01-01', 'waste.incinerated', inBoiler], departed('2026-01-02'), [
      '2026-01-03',
      'waste.incinerated',
      inBoiler,
    ]);
    expect(ship.at('2026-03-01').breaches('incinerator.operation', 'sludge')).toEqual([
      [utc('2026-01-01'), utc('2026-01-31')],
    ]);
  });
});
