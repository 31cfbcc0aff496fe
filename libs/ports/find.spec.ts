import { findPort, isSamePort, portLabel, portOf, ports, searchPorts } from './index.js';
import common from './names.json' with { type: 'json' };

describe('a port by its name', () => {
  it.each([
    ['Rotterdam', 'NLRTM'],
    ['nl rtm', 'NLRTM'],
    ['Rotterdam (NLRTM)', 'NLRTM'],
    ['Port of Antwerp', 'BEANR'],
    ['Göteborg', 'SEGOT'],
    ['St. Petersburg', 'RULED'],
    ['Genoa', 'ITGOA'],
    ['Shanghai', 'CNSHA'],
    ['Shanghai (CNSGH)', 'CNSGH'],
    ['上海港', 'CNSHA'],
    ['连云港', 'CNLYG'],
    ['香港', 'HKHKG'],
    ['中国青岛', 'CNTAO'],
    ['宁波 Ningbo', 'CNNGB'],
    ['Singapore anchorage', 'SGSIN'],
    ['Brest, France', 'FRBES'],
    ['Cartagena (CO)', 'COCTG'],
    ['Newcastle UK', 'GBNCL'],
    ['Sydney, Canada', 'CASYD'],
    ['Portland, Maine', 'USPWM'],
  ])('reads %s as %s', (text, locode) => expect(findPort(text).locode).toBe(locode));

  it.each([
    ['Brest', 'FRBES'],
    ['BREST', 'FRBES'],
    ['BUSAN', 'KRPUS'],
    ['DOVER', 'GBDVR'],
    ['MIAMI', 'USMIA'],
  ])('does not take %s for a code', (text, locode) => expect(findPort(text).locode).toBe(locode));

  it('keeps every listed code, and a code of a port too small for the list', () => {
    expect(ports.filter(({ locode }) => findPort(locode).locode !== locode)).toEqual([]);
    expect(findPort('NOZZ9').locode).toBe('NOZZ9');
  });

  it('gives the candidates where two ports share a name', () => {
    const { locode, candidates } = findPort('Cartagena');
    expect(locode).toBeUndefined();
    expect(candidates.map((port) => port.locode)).toEqual(['COCTG', 'ESCAR']);
  });

  it.each(['Frodo', 'Rotterdam, France', 'Hamburg / Rotterdam', 'at sea', ''])(
    'finds none for "%s"',
    (text) => expect(findPort(text).locode).toBeUndefined(),
  );

  it('has a position for each port that it names', () => {
    expect(common.names.filter(([locode]) => !portOf(String(locode)))).toEqual([]);
  });
});

it('knows twin codes for one port, and neighbours for two', () => {
  expect(isSamePort('CNSHA', 'CNSGH')).toBe(true);
  expect(isSamePort('NLRTM', 'NLSCI')).toBe(false);
});

it('offers the well-known port first', () => {
  expect(portLabel(searchPorts('rott')[0]!)).toEqual({ en: 'Rotterdam, Netherlands', zh: '鹿特丹（荷兰）' });
  expect(searchPorts('新加')[0]!.locode).toBe('SGSIN');
});
