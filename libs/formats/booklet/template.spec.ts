import { sourceOf } from '../reading.js';
import { sheetsOf } from '../tables/workbook.js';
import { xlsxOf } from '../tables/write-xlsx.js';
import { bookletTemplateFile } from './template.js';
import { cellsOf, readFiles, sound, text } from './testing/barge.js';

const rowsOf = (name) => text(name).trim().split('\n').slice(1);

/** In the order of the sheets, measured from midships and with trim by the stern positive. */
const TABLES = [
  rowsOf('hydro.csv').map((row) => `0,${row.replace(',50.0,50,', ',0,0,')}`),
  rowsOf('kn.csv').map(
    (row) => `0,${row.split(',').toSpliced(2, 0, '').toSpliced(4, 0, '').toSpliced(6, 0, '')}`,
  ),
  ['1,4,50,Vent'],
  ['0,4,41'],
  ['4,800,8'],
  [',4,1.2'],
  [',4,7.1'],
  ['W,6.85'],
  ['DB,0,0,10,0,0,90', 'DB,2,200,10,0,1,90'],
  ['No 1,0,-20,0,1,0', 'No 1,900,-20,0,4,310'],
  ['DB,ballast-water,,5,15,no', 'No 1,,,-30,-10,'],
  ['DB,1,1,95', 'DB,1,2,195'],
  ['DB,100,10,16', 'DB,100,30,45'],
  ['0,1,2,3,4,5,6'],
  ['-50,50,2000'],
  ['-50,0,0', '-50,9,162', '50,0,0', '50,9,162'],
  ['Departure,11070,0,6,0,6,6,1.5'],
];

it.each(['en', 'zh'])('reads every sheet of the template in %s, once it is filled in', async (language) => {
  const blank = await sheetsOf(sourceOf(await bookletTemplateFile('xlsx', language)), {});
  const values = ['9900019', '2026-01-01', 'midships', 'stern', 100, 7, 2000, 0, 0, 6, '', '', 'SB-1'];
  const filled = blank.map(({ place, head }, at) => ({
    name: place.sheet,
    rows:
      at === 0
        ? head.map(({ cells }, row) => Object.assign([...cells], row > 0 && { 1: values[row - 1] }))
        : [...head.map(({ cells }) => cells), ...cellsOf(TABLES[at - 1]?.join('\n') ?? '')],
  }));
  expect(await sound(readFiles([['b.xlsx', await xlsxOf(filled)]]))).toMatchObject({
    reference: 'SB-1',
    lightship: { massT: 2000, lcgM: 50, tcgM: 0, vcgM: 6 },
    hydrostatics: [{ lcbM: 50, kmtM: 8.75 }, {}, {}, {}],
    crossCurves: { anglesDeg: [0, 10, 20, 30, 40, 50, 60] },
    floodingAngles: [{ trimM: -1, angleDeg: 50, opening: 'Vent' }],
    deckEdgeAngles: [{ angleDeg: 41 }],
    windage: [{ areaM2: 800, centreM: 8 }],
    minimumGm: [{ gmM: 1.2 }],
    maximumKg: [{ kgM: 7.1 }],
    loadLines: [{ mark: 'winter' }],
    tanks: [
      {
        fromM: 55,
        alwaysSlack: false,
        trimmedRows: [{ trimM: -1 }, { volumeM3: 195 }],
        shiftMoments: { anglesDeg: [10, 30] },
      },
    ],
    holds: [{ fromM: 20, toM: 40, rows: [{}, { grainMomentM4: 310 }] }],
    strength: {
      limits: [{ xM: 50, seaShearKn: 1, seaHoggingKnM: 2, seaSaggingKnM: 3, harbourSaggingKnM: 6 }],
      lightshipDistribution: [{ fromM: 0, toM: 100 }],
      bonjean: { draughtsM: [0, 9] },
    },
    testConditions: [{ loading: { weights: [{ massT: 9070, lcgM: 50, vcgM: 6 }] } }],
  });
});
