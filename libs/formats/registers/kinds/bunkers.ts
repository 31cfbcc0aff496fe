import { readNumber } from '../../cells/numbers.js';
import { isUnitOf } from '../../cells/units.js';
import { keyOf, plain } from '../../cells/words.js';
import { FormatError, quoted } from '../../reading.js';
import { type Entry, type Kind, type Made, textOf, withoutGaps } from './kind.js';
import type { Line } from './line.js';

const LAB = '\\b(lab|laboratory|tested|test|analysis|analysed)\\b|化验|检测';
const SULPHUR = '\\bsul(ph|f)ur\\b|\\bs\\b|硫';
const BELOW = /^(<=?|≤|max\.?|less than) ?/;

/** A bunker log. One note may list two fuels, and the laboratory's figure may stand beside the supplier's. */
export const bunkers: Kind = {
  roles: { labSulphur: new RegExp(`^(?=.*(${LAB}))(?=.*(${SULPHUR}))|^lab( result)?( %)?$`) },
  readers: {
    // "<0.05" is kept as its bound, which is the worst that it can be.
    sulphurPercent: (cell, _, usual) => usual(withoutBound(cell)),
    flashpointC: (cell, _, usual) =>
      usual(typeof cell === 'string' ? plain(cell).replace(/^(>=?|≥) ?/, '') : cell),
    densityKgM3: (cell, _, usual) => inKgM3(usual(cell)),
    massT: (cell, line, usual) => massOfVolume(cell, line) ?? usual(cell),
  },

  /** A note's number names one fuel in the log, so where a note lists several, each takes its product's name too. */
  together(entries) {
    const notes = new Map<string, Entry[]>();
    for (const entry of entries) {
      const key = `${entry.vessel} ${String(entry.data.bdn)}`;
      (notes.get(key) ?? notes.set(key, []).get(key)!).push(entry);
    }
    const productOf = ({ data }: Entry) => keyOf(textOf(data.product ?? data.fuelType)).toUpperCase();
    for (const lines of notes.values()) {
      const differIn = (of: (entry: Entry) => unknown) => new Set(lines.map(of)).size > 1;
      const [byProduct, bySulphur] = [differIn(productOf), differIn(({ data }) => data.sulphurPercent)];
      if ((!byProduct && !bySulphur) || lines[0]!.data.bdn === undefined) continue;
      const names = lines.map((entry) => {
        const isMixed = lines.some(
          (other) =>
            productOf(other) === productOf(entry) && other.data.sulphurPercent !== entry.data.sulphurPercent,
        );
        return [
          entry.data.bdn,
          byProduct && productOf(entry),
          isMixed && `${textOf(entry.data.sulphurPercent) || '?'}%`,
        ]
          .filter(Boolean)
          .join('/');
      });
      lines.forEach(({ data }, at) => (data.bdn = names[at]));
    }
  },

  events(entry) {
    const { line, data } = entry;
    const columns = line.filled('labSulphur');
    const writtenUnit =
      columns[0]?.aside && isUnitOf('Percent', columns[0].aside) ? columns[0].aside : undefined;
    const resultsPercent = columns.map((column) =>
      line.read(column, (cell) =>
        readNumber(withoutBound(cell), { ...line.style, unit: 'Percent', maximum: 100, writtenUnit }),
      ),
    );
    const tested: Made = {
      type: 'fuel.sample-tested',
      data: { bdn: data.bdn, sample: 'delivered', resultsPercent },
      column: columns[0],
    };
    return [{ type: 'fuel.delivered', data: withoutGaps(data) }, ...(columns.length > 0 ? [tested] : [])];
  },
};

const withoutBound = (cell: string | number) =>
  typeof cell === 'string' ? plain(cell).replace(BELOW, '') : cell;

/** No fuel could be mistaken between t/m³ and kg/m³. */
const inKgM3 = (density: unknown) =>
  Number(density) < 2 ? Number((Number(density) * 1000).toPrecision(12)) : density;

/** Gas oil is often sold by volume, which the note's density turns into mass. */
function massOfVolume(cell: string | number, line: Line): number | undefined {
  const inCell = typeof cell === 'string' ? /^[\d.,' ]+(\D.*)$/.exec(plain(cell))?.[1] : undefined;
  const writtenUnit = inCell ?? line.text('unit') ?? line.columns('massT')[0]!.aside;
  if (!writtenUnit || !isUnitOf('M3', writtenUnit)) return undefined;
  const density = line.read(line.filled('densityKgM3')[0], (each) =>
    inKgM3(readNumber(each, { ...line.style, unit: 'KgM3' })),
  );
  if (density === undefined) {
    throw new FormatError({
      en: `is in ${quoted(writtenUnit)}, and has no density to give its mass. Add the note's density, or write its tonnes.`,
      zh: `的单位是 ${quoted(writtenUnit)}，但没有密度，无法换算为质量。请填写交付单上的密度，或改写为吨。`,
    });
  }
  return Math.round(readNumber(cell, { ...line.style, unit: 'M3', writtenUnit }) * Number(density)) / 1000;
}
