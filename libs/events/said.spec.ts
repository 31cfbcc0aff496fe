import { faultsInData, faultsInEvent, parseEvents } from '#events';

const chinese = (type, data) =>
  faultsInData(type, data, []).map(({ field, messageZh }) => `${field} ${messageZh}`);

test('a fault is worded in Chinese too, whoever words it', () => {
  expect(chinese('position.reported', { lat: 91, knots: 3 })).toEqual([
    'lat 不得超过 90',
    'lon 必须填写',
    'knots 不是已知的字段',
  ]);
  expect(chinese('voyage.arrived', { port: 'Rotterdam' })).toEqual([
    expect.stringMatching(/^port 须为联合国口岸代码/),
  ]);
  expect(
    chinese('certificate.issued', { certificate: 'iapp', issuedOn: '2026-02-01', expiresOn: '2026-01-01' }),
  ).toEqual(['expiresOn 不得早于签发日期']);
  const event = { vessel: '9074728', type: 'door.opend', occurredAt: '2026-03-01T06:10:00Z', data: {} };
  expect(faultsInEvent(event).map(({ messageZh }) => messageZh)).toEqual([
    '的 IMO 校验位有误',
    '"door.opend" 不是已知的记录类型：是否指 door.opened？',
  ]);
});

test('a refusal names the event and the field in both languages', () => {
  const event = {
    id: 'b7',
    vessel: '9074729',
    type: 'door.opened',
    occurredAt: '2026-03-01T06:10:00Z',
    data: {},
  };
  expect(() => parseEvents([event])).toThrow(
    expect.objectContaining({
      words: {
        en: 'Event 1 (id "b7"): data.door is required',
        zh: '第 1 条记录（id "b7"）：data.door 必须填写',
      },
    }),
  );
});
