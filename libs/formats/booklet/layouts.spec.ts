import { readFiles, readMore, readTables, sound, text, workbook } from './testing/barge.js';

const [HYDRO, ...TRIMMED] = text('hydro-trims.csv').trim().split('\n');
const withoutTrim = (line) => line.replace(/^[^,]*,/, '');
const hydroAt = (trim) =>
  [HYDRO, ...TRIMMED.filter((line) => line.startsWith(`${trim},`))].map(withoutTrim).join('\n');
const trimsOf = ({ hydrostatics }) => [...new Set(hydrostatics.map(({ trimM }) => trimM))];

describe('a table for each trim', () => {
  it.each([
    ['Even keel', 'Trim 1.0 m aft', {}],
    ['Hydro trim=0', 'Hydro trim=-1.0', {}],
    ['trim_0', 'trim_1.0', { trim: 'stern' }],
    ['Level trim', '1 m by the stern', { trim: 'head' }],
    ['平浮', '尾倾1.0m', {}],
    ['Trim 0', 'Trim 100 cm by stern', {}],
  ])('is known by the tabs %s and %s', async (level, trimmed, options) => {
    const book = await workbook({ [level]: hydroAt(0), [trimmed]: hydroAt(1) });
    expect(trimsOf(await sound(readTables([book, 'kn.csv'], options)))).toEqual([0, -1]);
  });

  it('may stand one below another, each under its title', async () => {
    const sheet = [0, 1, 2]
      .map((trim) => `Trim =,${trim}.00,m (+ve by stern)\n${hydroAt(trim)}`)
      .join('\n\n');
    expect(trimsOf(await sound(readTables([['h.csv', sheet], 'kn.csv'])))).toEqual([0, -1, -2]);
  });

  it('is never merged with another, and the advice settles it', async () => {
    const files = [await workbook({ A: hydroAt(0), B: hydroAt(1) }), 'kn.csv'];
    expect(await readTables(files)).toMatchObject({
      events: [],
      faults: [expect.stringMatching(/sheet "B", row 2: is a second table.*B.trimM=METRES/)],
    });
    expect(trimsOf(await sound(readTables(files, { set: 'B.trimM=-1' })))).toEqual([0, -1]);
  });

  it.each([
    ['in one sheet', [['h.csv', `${hydroAt(0)}\n${hydroAt(1)}`], 'kn.csv']],
    ['in two files', ['hydro.csv', 'kn.csv', 'kn.csv']],
  ])('is refused twice %s', async (_, files) => {
    expect((await readTables(files)).faults).toEqual([expect.stringContaining('is a second table')]);
  });

  it('may run on to another sheet', async () => {
    const [heading, ...rows] = hydroAt(0).split('\n');
    const book = await workbook({
      1: [heading, ...rows.slice(0, 2)].join('\n'),
      2: [heading, ...rows.slice(2)].join('\n'),
    });
    expect(await sound(readTables([book, 'kn.csv']))).toEqual(await sound(readMore([])));
  });

  it('is refused where its tab and its title disagree', async () => {
    const book = await workbook({ 'Trim 2 m aft': `Trim 1 m aft\n${hydroAt(1)}` });
    expect((await readMore([book])).faults).toEqual([expect.stringContaining('its title gives another')]);
  });
});

describe("Maxsurf's tables", () => {
  it('have their draughts across the page, and say how they measure', async () => {
    const hydrostatics = `Draft Amidships m,4.000,5.000,6.000,7.000
Displacement t,7380,9225,11070,12915
Heel deg,0,0,0,0
Draft at FP m,4,5,6,7
Draft at LCF m,4,5,6,7
Trim (+ve by stern) m,0,0,0,0
LCB from zero pt. (+ve fwd) m,50,50,50,50
LCF from zero pt. (+ve fwd) m,50,50,50,50
KG m,6,6,6,6
GMt m,2.75,1.9,1.5,1.357
KMt m,8.75,7.9,7.5,7.357
KML m,210,169,142,123
MTc tonne.m,153.75,153.75,153.75,153.75`;
    const levers = text('kn.csv').replace(
      /^.*/,
      [
        'Displacement (intact) tonne',
        ...[0, 10, 20, 30, 40, 50, 60].map((deg) => `KN ${deg}.0 deg. Starb.`),
      ].join(),
    );
    expect(
      await sound(
        readTables([
          ['h.csv', hydrostatics],
          ['k.csv', levers],
        ]),
      ),
    ).toEqual(await sound(readMore([])));
  });

  it('give levers for an assumed KG, which are not KN', async () => {
    const levers = 'Assumed KG = 4.0 m\nDisplacement (t),0,30,90\n7380,0,2.795,1\n12915,0,2.098,1';
    const { crossCurves } = await sound(readTables(['hydro.csv', ['k.csv', levers]]));
    expect(crossCurves.rows[0].knM).toEqual([0, 4.795, 5]);
  });
});

describe("a yard's tables", () => {
  it('have moulded draughts beside extreme ones, and their units below', async () => {
    const sheet = `DRAFT (EXT.),DRAFT (MLD.),DISPT (S.W.),M.T.C.,L.C.B.,L.C.F.,T.K.M.
(MM),(MM),(MT),(T-M),(M),(M),(M)\n4020,4000,7380,153,1.2F,0.3A,8.75\n7020,7000,12915,153,0.2A,2A,7.3`;
    const { hydrostatics } = await sound(readTables([['h.csv', sheet], 'kn.csv'], { origin: 'aft' }));
    expect(hydrostatics[0]).toEqual({
      trimM: 0,
      draughtM: 4,
      displacementT: 7380,
      mctTmCm: 153,
      lcbM: 51.2,
      lcfM: 49.7,
      kmtM: 8.75,
    });
  });

  it('are refused an MCT by the metre, until its heading says so', async () => {
    const headed = (unit) => [
      ['h.csv', text('hydro-mtc-tm.csv').replaceAll('153.75', '15375').replace('t-m', unit)],
      'kn.csv',
    ];
    expect((await readTables(headed('t-m'))).faults).toEqual([expect.stringContaining('MCT (t·m/m)')]);
    expect(await sound(readTables(headed('t·m/m')))).toEqual(await sound(readMore([])));
  });

  it.each([
    [
      'under two rows of headings',
      'Displacement,Angle of heel (deg),,\n(t),10,20,30\n7380,1.5,3.1,4.8\n12915,1.3,2.6,4.1',
    ],
    ['with heel down the page', 'Heel / Draught,4,7\n10,1.5,1.3\n20,3.1,2.6\n30,4.8,4.1'],
    ['as a list', 'Draught,Heel (deg),KN (m)\n4,10,1.5\n4,20,3.1\n4,30,4.8\n7,10,1.3\n7,20,2.6\n7,30,4.1'],
  ])('have cross curves %s', async (_, csv) => {
    expect((await sound(readTables(['hydro.csv', ['k.csv', csv]]))).crossCurves).toEqual({
      anglesDeg: [10, 20, 30],
      rows: [
        { trimM: 0, displacementT: 7380, knM: [1.5, 3.1, 4.8] },
        { trimM: 0, displacementT: 12_915, knM: [1.3, 2.6, 4.1] },
      ],
    });
  });

  it("do not lose the damaged ship's least GM beside the intact one", async () => {
    const { minimumGm } = await sound(
      readMore([['gm.csv', 'Draught (m),GM intact (m),GM damage (m)\n4,0.3,1\n7,0.9,0.8']]),
    );
    expect(minimumGm.map(({ gmM }) => gmM)).toEqual([1, 0.9]);
  });
});

describe('a tank', () => {
  const tankIn = async (...sheets) =>
    (await sound(readMore(sheets.map((csv, at) => [`DB 1${' '.repeat(at)}.csv`, csv])))).tanks[0];
  const LEVEL =
    'Sounding (m),Volume (m3),LCG (m),TCG (m),VCG (m),Inertia (m4)\n0,0,50,0,0,90\n2,200,50,0,1,90';

  it.each([
    [
      'a mass',
      'Capacity tonne,Capacity m^3,LCG m,TCG m,VCG m,FSM tonne.m\n0,0,50,0,1,0\n34,40,50,0,1.5,76.5',
    ],
    ['its title', 'Relative density = 0.85\nVolume,LCG,TCG,VCG,FSM (t-m)\n0,50,0,1,0\n40,50,0,1.5,76.5'],
    ['its heading', 'Volume,LCG,TCG,VCG,FSM (t·m) at SG 0.85\n0,50,0,1,0\n40,50,0,1.5,76.5'],
    ['a column', 'Volume,Density,LCG,TCG,VCG,FSM (t.m)\n0,0.85,50,0,1,0\n40,,50,0,1.5,76.5'],
    ['nothing, in m⁴', 'Volume,LCG,TCG,VCG,FSM (m4)\n0,50,0,1,0\n40,50,0,1.5,90'],
  ])('has the density of its moments from %s', async (_, csv) => {
    expect((await tankIn(csv)).rows[1]).toEqual({
      volumeM3: 40,
      lcgM: 50,
      tcgM: 0,
      vcgM: 1.5,
      inertiaM4: 90,
    });
  });

  it('has letters in its cells, and may follow another under its own name', async () => {
    const table = (side) =>
      `Tank: DB ${side}\nVolume,LCG,TCG,VCG,Inertia\n0,10.5 A,4 ${side},0,9\n9,F2,4.2${side},1,9`;
    const options = { origin: 'aft' };
    const { tanks } = await sound(readMore([['t.csv', `${table('P')}\n${table('S')}`]], options));
    expect(tanks.map(({ tank, rows }) => [tank, ...rows.flatMap(({ lcgM, tcgM }) => [lcgM, tcgM])])).toEqual([
      ['DB P', 39.5, -4, 52, -4.2],
      ['DB S', 39.5, 4, 52, 4.2],
    ]);
  });

  it('is refused a figure with no letter among lettered ones', async () => {
    const { faults } = await readMore([['t.csv', 'Volume,LCG,TCG,VCG,Inertia\n1,50,4 P,0,9\n9,50,4,1,9']]);
    expect(faults).toEqual([expect.stringMatching(/row 3, column C: .*no letter/)]);
  });

  it.each([
    [
      'a list',
      'Tank,Trim (m),Sounding (m),Volume (m3)\nDB 1,1 A,1,95\nDB 1,1 A,2,195\nDB 1,1 F,1,105\nDB 1,1 F,2,200',
    ],
    ['a grid', 'Sounding (cm),Trim 1 m aft,Trim 1 m fwd\n100,95,105\n200,195,200'],
    ['corrections', 'Trim correction (mm)\nSounding (m),1 m by stern,1 m by head\n1,-50,50\n2,-50,50'],
  ])('has its soundings by trim from %s', async (_, csv) => {
    const rows = (await tankIn(LEVEL, csv)).trimmedRows.map(({ trimM, soundingM, volumeM3 }) => [
      trimM,
      soundingM,
      volumeM3,
    ]);
    expect(rows.sort()).toEqual([
      [-1, 1, 95],
      [-1, 2, 195],
      [1, 1, 105],
      [1, 2, 200],
    ]);
  });

  it('does not take corrections for volumes', async () => {
    const { faults } = await readMore([
      ['DB 1.csv', LEVEL],
      ['DB 1 trim.csv', 'Sounding,Trim 1 m aft,Trim 2 m aft\n1,5,10\n2,5,10'],
    ]);
    expect(faults).toEqual([expect.stringContaining('If it holds corrections')]);
  });

  it.each([
    ['a list', 'Volume,Heel,Moment (m4)\n100,10,16\n100,30,45'],
    ['a grid', 'Shift of liquid (m4)\nVolume (m3),10,30\n100,16,45'],
    ['a grid in t·m', 'Heeling moments (t.m) for density 0.8\n% full,10°,30°\n50,12.8,36'],
  ])('has its shift of liquid from %s', async (_, csv) => {
    expect((await tankIn(LEVEL, csv)).shiftMoments).toEqual({
      anglesDeg: [10, 30],
      rows: [{ volumeM3: 100, momentsM4: [16, 45] }],
    });
  });

  it('has its contents and its ends from a list of tanks', async () => {
    const tank = await tankIn(
      LEVEL,
      'Tank,Contents,Aft end (m),Fore end (m),Always slack\nDB 1,Ballast,45,55,yes',
    );
    expect(tank).toMatchObject({ contents: 'ballast-water', fromM: 45, toM: 55, alwaysSlack: true });
  });

  it("is doubted if its table is another's, and faulted by its row and not its path", async () => {
    expect(
      (
        await readMore([
          ['P.csv', LEVEL],
          ['S.csv', LEVEL],
        ])
      ).notes,
    ).toContainEqual(expect.stringMatching(/^S.csv, row 2: .*the very table of "P"/));
    expect((await readMore([['P.csv', LEVEL.replace('200', '-200')]])).faults[0]).toMatch(
      /^P.csv, row 3: Volume \(m³\) must/,
    );
  });

  it('is not made of a loading with the same columns', async () => {
    const { data } = await readMore(
      [['l.csv', 'Tank,Volume,Weight,LCG,TCG,VCG,FSM\nDB 1,9,9,50,0,1,3\nDB 2,9,9,40,0,1,3']],
      { set: 'densityTM3=1' },
    );
    expect(data.at(-1)?.tanks).toBeUndefined();
  });
});

describe('the lesser tables', () => {
  it.each([
    [
      'holds',
      'Hold,Volume (m3),LCG (m),VCG (m),Grain moment (m4)\nNo 1,900,70,4,310',
      [{ hold: 'No 1', rows: [{ volumeM3: 900, lcgM: 70, tcgM: 0, vcgM: 4, grainMomentM4: 310 }] }],
    ],
    ['minimumGm', 'Draft (m),GM required (m)\n4,1.2', [{ draughtM: 4, gmM: 1.2 }]],
    [
      'minimumGm',
      'Minimum GM\nDraught,Even keel,1 m by stern\n4,1.2,1.3',
      [
        { draughtM: 4, trimM: 0, gmM: 1.2 },
        { draughtM: 4, trimM: -1, gmM: 1.3 },
      ],
    ],
    ['maximumKg', 'Draught moulded (m),Max VCG (m)\n4,7.1', [{ draughtM: 4, kgM: 7.1 }]],
    [
      'windElements',
      'Name,Shape,Area (m2),Height (m),Truss\nHull,flat,600,5,\nDerrick,Derrick,400,50,yes',
      [
        { name: 'Hull', shape: 'flat', areaM2: 600, heightM: 5 },
        { name: 'Derrick', shape: 'derrick', areaM2: 400, heightM: 50, truss: true },
      ],
    ],
    ['lateralResistance', 'Draught (m),Below water (m)\n6,3', [{ draughtM: 6, belowWaterM: 3 }]],
    [
      'timberCrossCurves',
      `Cross curves with 2400 m3 of deck timber\n${text('kn.csv')}`,
      expect.objectContaining({ stackM3: 2400 }),
    ],
    [
      'windage',
      'Draught (m),Windage area (m2),Centroid above WL (m)\n4,800,4.5',
      [{ draughtM: 4, areaM2: 800, centreM: 8.5 }],
    ],
    [
      'loadLines',
      'Load line,Freeboard (mm),Draught (m)\nTF,1,7.3\nWinter,2,6.85\nLS,3,7.2',
      [
        { mark: 'winter', draughtM: 6.85 },
        { mark: 'summer', timber: true, draughtM: 7.2 },
      ],
    ],
    [
      'deckEdgeAngles',
      'Draught,Flooding angle,Deck edge angle\n4,50,41',
      [{ trimM: 0, draughtM: 4, angleDeg: 41 }],
    ],
  ])('include %s: %j', async (name, csv, expected) => {
    expect((await sound(readMore([['sheet.csv', csv]])))[name]).toEqual(expected);
  });
});

describe('particulars', () => {
  it("do not take a ship's freeboard or BM for those of twin pontoons", async () => {
    const particulars = `${text('particulars.csv').trim()}\nLeast freeboard,2\nBM,4\n`;
    expect(
      (await sound(readFiles([['p.csv', particulars], 'hydro.csv', 'kn.csv']))).twinPontoons,
    ).toBeUndefined();
  });

  it.each([
    `MAIN PARTICULARS\n1,IMO No.,,9900019\n2,Length B.P.,m,100\n3,Summer load draught,mm,7000\n4,Light ship,t,2000
5,Lightship LCG (from AP),m,50\n6,Lightship TCG,m,0\n7,Lightship KG,m,6\n8,Approval date,,1 Jan 2026`,
    `IMO number:,9900019,,Date of approval:,2026-01-01\nLBP,100,m,Summer draft,7,m\nLightweight: 2000 t\nLCG = 50\nTCG = 0\nVCG = 6`,
    `IMO,Approved on,LBP,Summer draught,Lightship,LCG,TCG,VCG\n9900019,2026-01-01,100,7,2000,50,0,6`,
  ])('are read as printed: %#', async (csv) => {
    const { events, faults } = await readFiles([['p.csv', csv], 'hydro.csv', 'kn.csv']);
    expect([faults, events]).toEqual([[], (await readMore([])).events]);
  });

  it("are not made of a fleet list that has a ship's length and draught", async () => {
    const list = `IMO,Ship name,Flag,Type,GT,Keel laid,Length,Beam,Depth,LBP,Summer draught,Lightship
9900019,Kestrel Bay,MT,general-cargo,5000,2015-01-01,100,18,12,98,7,2000`;
    expect((await readFiles([['fleet.csv', list]])).events).toMatchObject([{ type: 'vessel.registered' }]);
  });

  it('are refused an LCG from another origin than the tables', async () => {
    expect((await readMore([], { set: 'lightship.lcgM=-2' })).faults).toEqual([
      expect.stringMatching(/lightship's LCG.*--origin/),
    ]);
  });
});

it('tells a PDF that it is a PDF', async () => {
  expect((await readFiles([['booklet', '%PDF-1.7\n1 0 obj']])).faults).toEqual([
    expect.stringContaining('is a PDF'),
  ]);
});
