import { facetsOf, hullFigures } from '#naval';
import { boxHull } from '../../naval/testing/barge.js';
import { readHull } from './index.js';

const box = facetsOf(boxHull());
const read = (content, axes) => hullFigures(readHull(Buffer.from(content), axes));

const textStl = (facets) =>
  `solid box\n${facets
    .map(
      (facet) =>
        ` facet normal 0 0 0\n  outer loop\n${facet.map((p) => `   vertex ${p.map((v) => v.toExponential()).join(' ')}\n`).join('')}  endloop\n endfacet\n`,
    )
    .join('')}endsolid box\n`;

function binaryStl(facets) {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write('solid, and facet too, though binary');
  bytes.writeUInt32LE(facets.length, 80);
  facets.forEach((facet, i) =>
    facet.flat().forEach((value, j) => bytes.writeFloatLE(value, 96 + 50 * i + 4 * j)),
  );
  return bytes;
}

describe('an STL file', () => {
  it.each([
    ['text', textStl(box)],
    [
      'capitals with Windows line ends and a mark',
      `\ufeff${textStl(box).toUpperCase().replaceAll('\n', '\r\n')}`,
    ],
    ['binary', binaryStl(box)],
  ])('is read as %s', (_, content) => {
    expect(read(content)).toMatchObject({ volumeM3: 20_000, boundsM: [0, 100, -10, 10, 0, 10] });
  });

  it('is scaled, moved and mirrored without turning inside out', () => {
    const millimetres = binaryStl(
      box.map((facet) => facet.map((point) => point.map((value) => value * 1000))),
    );
    expect(() => read(millimetres)).toThrow(/millimetres/);
    expect(read(millimetres, { scale: 0.001, origin: [4000, 1000, 0], mirror: true })).toMatchObject({
      volumeM3: 20_000,
      boundsM: [-4, 96, -9, 11, 0, 10],
    });
  });

  it.each([
    [textStl(box.slice(1)), /^The hull is not closed: 3 edges/],
    [textStl(box.map((facet) => facet.toReversed())), /^The hull is inside out/],
    [textStl(box).replace('vertex 0e+0', 'vertex nought'), /^Line 4: a vertex must be three numbers/],
    [binaryStl(box).subarray(0, 300), /nor a whole binary STL/],
    ['', /neither an STL file nor a table/],
  ])('is refused with the cause (%#)', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe('a table of offsets', () => {
  // A prism of V section, 15 m wide at the deck: half of 100 by 15 by 10.
  it.each([
    ['a grid', 'x,0,4,10\n0,0,3,7.5\n100,0,3,7.5\n'],
    [
      'a grid with a title, semicolons and decimal commas',
      'Offsets;;;\n\n;0;4;10\r\n0;0;3;7,5\r\n100;0;-;7,5\r\n',
    ],
    ['a list', 'x,z,y\n0,0,0\n0,10,7.5\n100,0,0\n100,10,7.5\n'],
    [
      'a list from the bow and the deck',
      'Station\tHalf-breadth\tz (m)\tx (m)\n1\t7.5\t10\t100\n1\t0\t0\t100\n0\t7.5\t10\t0\n0\t0\t0\t0',
    ],
    ['UTF-16', Buffer.from('\ufeffx,0,10\n0,0,7.5\n100,0,7.5', 'utf16le')],
  ])('is read as %s', (_, content) => {
    expect(read(content)).toMatchObject({ volumeM3: 7500, boundsM: [0, 100, -7.5, 7.5, 0, 10] });
  });

  it('closes a pointed bow and a stern that rises', () => {
    const wedges = 'x,0,5,10\n0,,10,10\n20,10,10,10\n80,10,10,10\n100,0,0,0\n';
    expect(read(wedges).volumeM3).toBeCloseTo(20 * 20 * 7.5 + 60 * 200 + (20 * 200) / 2, 6);
  });

  it.each([
    ['x,0,10\n0,5,5\n100,5,5o', 'Line 3, column 3: "5o" is not a number'],
    ['x,0,10\n0,5,-5\n100,5,5', 'Line 2, column 3: a half-breadth cannot be negative'],
    ['x,0,10\n0,5,5,5\n100,5,5', 'Line 2, column 4: no waterline heads this column'],
    ['x,0,10\n0,5,5\n50,5,5\n#REF!,5,5', 'Line 4, column 1'],
    ['x,0,10\n0,5,5\n50,5,5\n100,"5,5', 'Quote Not Closed'],
    ['x,0,10\n0,5,5', 'at least two stations'],
  ])('is refused with the place and the cause (%#)', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});
