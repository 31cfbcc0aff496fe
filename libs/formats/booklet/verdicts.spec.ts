import { judged, readMore, readTables } from './testing/barge.js';

describe('from the files to the verdict', () => {
  it.each([{ trim: 'stern' }, {}])(
    'does not take a sheet for each trim for even keel, with %j',
    async (options) => {
      const bySheets = await judged(readTables(['sheet-per-trim.xlsx'], options), 'stern-1.6');
      const byColumn = await judged(
        readTables(['hydro-trims.csv', 'kn-trims.csv'], { trim: 'stern' }),
        'stern-1.6',
      );
      expect([bySheets.gmM, byColumn.gmM]).toEqual([expect.closeTo(0.095, 3), expect.closeTo(0.095, 3)]);
      expect(bySheets.finding('gm').status).toBe('breach');
    },
  );

  it.each([
    ['tank-fsm-tonne.csv', []],
    ['tank-fsm.csv', []],
    ['tank-fsm-tonne.csv', ['FSM tonne.m=inertiaM4']],
  ])('does not store the moments of %s as an inertia, with %j', async (file, column) => {
    expect((await readMore([file], { column })).faults).toEqual([
      expect.stringMatching(/row 2: .*density.* --set.*'Naphtha 1.densityTM3=DENSITY'/),
    ]);
    for (const set of ['Naphtha 1.densityTM3=0.7', 'densityTM3=0.7']) {
      const { gmM, finding } = await judged(readMore([file], { column, set }), 'fsm');
      expect([gmM, finding('gm').status]).toEqual([expect.closeTo(0.035, 3), 'breach']);
    }
  });

  it('takes A for abaft midships', async () => {
    const reading = readTables(['hydro-letters.csv', 'kn.csv'], {
      origin: 'midships',
      set: 'lightship.lcgM=0',
    });
    const { lcfM, trimM } = await judged(reading, 'level');
    // Her weight is 0.3 m forward of her buoyancy.
    expect(lcfM).toBeCloseTo(47.9, 6);
    expect(trimM).toBeCloseTo((11_070 * 0.3) / 15_375, 6);
    expect((await reading).data[0].hydrostatics.map((row) => row.lcbM)).toEqual([50.9, 50.4, 49.7, 49.1]);
  });

  describe('trimmed beyond her even-keel tables', () => {
    it('shows her figures, and passes nothing', async () => {
      const { indicative, draughtM, trimM, gmM, finding } = await judged(readMore([]), 'trim-0.6');
      expect([indicative, draughtM, gmM]).toEqual([true, 6, expect.closeTo(1.5, 6)]);
      expect(trimM).toBeCloseTo(-0.6, 2);
      expect([finding('gm').status, finding('load-line').status]).toEqual(['unknown', 'ok']);
    });

    // She trims about midships, where her marks are: 12,800 t at 1,845 t a metre is 62 mm clear of the summer mark.
    it('is in breach of a GM that fails by far, at a draught that is known', async () => {
      const { draughtM, gmM, finding } = await judged(readMore([]), 'overloaded-trimmed');
      expect([draughtM, gmM]).toEqual([expect.closeTo(12_800 / 1845, 6), expect.closeTo(7.366 - 8.2, 3)]);
      expect([finding('gm').status, finding('load-line').status]).toEqual(['breach', 'ok']);
    });

    it.each([
      ['in a winter zone', (data) => ({ ...data, loadLineZone: 'winter' })],
      ['with 200 t more', ({ weights: [cargo] }) => ({ weights: [{ ...cargo, massT: 11_000 }] })],
    ])('breaches her load line %s', async (_, change) => {
      const { finding } = await judged(readMore([]), 'overloaded-trimmed', change);
      expect(finding('load-line').status).toBe('breach');
    });
  });

  it("reads Maxsurf's two capacities", async () => {
    const filled = (data) => ({
      ...data,
      tanks: [{ tank: 'tank-maxsurf', soundingM: 0.5, densityTM3: 0.85 }],
    });
    const { tanks } = await judged(readMore(['tank-maxsurf.csv']), 'level', filled);
    expect(tanks).toMatchObject([{ volumeM3: 20, massT: 17, freeSurfaceTm: 76.5 }]);
  });

  it('reads an MTC in t-m as by the centimetre', async () => {
    const { mctTmCm, finding } = await judged(readTables(['hydro-mtc-tm.csv', 'kn.csv']), 'level');
    expect([mctTmCm, finding('booklet').status]).toEqual([153.75, 'ok']);
  });

  it("finds a trim's table that repeats a distant one's, and names its row", async () => {
    const reading = readTables(['hydro-copied.csv', 'kn-level-wide.csv'], { trim: 'stern' });
    const { status, message } = (await judged(reading, 'head-0.3')).finding('booklet');
    expect([status, message]).toEqual([
      'due',
      expect.stringMatching(/^Hydrostatics: 4 rows for trim 0.5 m repeat those for -2 m/),
    ]);
    expect((await reading).notes).toContainEqual(expect.stringMatching(/^hydro-copied.csv, row 6: doubtful/));
  });

  it('does not pass a greatest GZ that lies beyond flooding', async () => {
    const { finding } = await judged(
      readTables(['hydro.csv', 'kn-two-humps.csv', 'flooding.csv']),
      'two-humps',
    );
    expect(finding('max-gz-angle').status).toBe('breach');
  });

  it('does not call a tank overfilled by rounding', async () => {
    const { tanks, finding } = await judged(readMore(['tank-small.csv']), 'rounded-full');
    expect([tanks[0].overfilled, finding('quantities')?.status ?? 'ok']).toEqual([false, 'ok']);
  });

  it('checks strength from its three tables', async () => {
    const reading = readMore([
      [
        'limits.csv',
        ',Sea,,,Harbour\nx (m),Shear (t),Hogging (t.m),Sagging (t.m),BM (kNm)\n50,5000,90000,-50000,900000',
      ],
      ['lightship.csv', 'From (m),To (m),Weight (t)\n0,100,2000'],
      ['bonjean.csv', 'Draught (m),0,50,100\n0,0,0,0\n10,180,180,180'],
    ]);
    const amidships = ({ weights: [cargo] }) => ({ weights: [{ ...cargo, fromM: 25, toM: 75 }] });
    const { strength, finding } = await judged(reading, 'level', amidships);
    // 9,070 t over the middle half sags her by m (100 − 50) / 8.
    expect(strength.sea.bending.percent).toBeCloseTo((100 * 9070 * 6.25) / 50_000, 1);
    expect(strength.harbour.bending.permissible).toBeCloseTo(900_000, 0);
    expect(finding('bending-moment').status).not.toBe('ok');
  });

  it("reruns the booklet's own conditions, from their totals", async () => {
    const summary = `Condition,Displacement (t),LCG (m),KG (m),FSM (t.m),Draft aft (m),Draft fwd (m),GM (m)
Departure,11070,49.5,6.5,1107,6.18,5.82,0.9`;
    const rerun = async (csv) =>
      (await judged(readMore([['summary.csv', csv]]), 'level')).finding('test-condition');
    expect((await rerun(summary)).status).toBe('ok');
    expect((await rerun(summary.replace('6.18,5.82', '5.82,6.18'))).values.rerun).toMatchObject([
      { figure: 'trimM' },
    ]);
  });

  it('takes a negative weight from a loading sheet', async () => {
    const sheet = `IMO,Date,Event,Item,Mass (t),LCG (m),TCG (m),VCG (m)
9900019,2026-02-01,loading.recorded,Cargo,9190,50,0,6
9900019,2026-02-01,loading.recorded,Hatch cover ashore,(120),50,0,12`;
    const { data } = await readMore([['loading.csv', sheet]]);
    const { displacementT, kgM } = await judged(readMore([]), 'level', () => data[0]);
    expect([displacementT, kgM]).toEqual([11_070, expect.closeTo(6 - (120 * 6) / 11_070, 6)]);
  });
});
