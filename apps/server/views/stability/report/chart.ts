import { ticksFor } from '#naval';
import { FAINT, INK, type Sheets } from '../../../platform/pdf/sheets.js';

export type Point = readonly [x: number, y: number];

export const BLUE = '#14569e';
export const CHART_HEIGHT = 170;
const GRID = '#d5dae0';
const MARGIN = { left: 34, right: 14, top: 16, bottom: 24 };

/** Axes in the left or right half of the page, at the place reached, on which curves are then drawn. */
export class Chart {
  private readonly x: (value: number) => number;
  private readonly y: (value: number) => number;
  readonly highest: number;

  constructor(
    private readonly sheets: Sheets,
    half: 'left' | 'right' | 'both',
    [xName, yName]: readonly [string, string],
    covering: readonly Point[],
  ) {
    const width = half === 'both' ? sheets.width : sheets.width / 2;
    const [left, top] = [sheets.left + (half === 'right' ? width : 0), sheets.doc.y];
    const xs = ticksFor(
      covering.map(([x]) => x),
      12,
    );
    const ys = ticksFor(
      covering.map(([, y]) => y),
      8,
    );
    const scale = (ticks: number[], from: number, to: number) => (value: number) =>
      from + ((value - ticks[0]!) / (ticks.at(-1)! - ticks[0]!)) * (to - from);
    const [right, bottom] = [left + width - MARGIN.right, top + CHART_HEIGHT - MARGIN.bottom];
    this.x = scale(xs, left + MARGIN.left, right);
    this.y = scale(ys, bottom, top + MARGIN.top);
    this.highest = ys.at(-1)!;
    for (const y of ys) {
      this.line(
        [
          [xs[0]!, y],
          [xs.at(-1)!, y],
        ],
        y === 0 ? INK : GRID,
        0.5,
      );
      this.text(String(y), left + MARGIN.left - 4, this.y(y) - 3, 1);
    }
    for (const x of xs) {
      this.line(
        [
          [x, ys[0]!],
          [x, this.highest],
        ],
        GRID,
        0.5,
      );
      this.text(String(x), this.x(x), bottom + 3, 0.5);
    }
    this.text(yName, left, top + 2, 0, INK);
    this.text(xName, right, bottom + 13, 1, INK);
  }

  private trace(points: readonly Point[]) {
    const { doc } = this.sheets;
    points.forEach(([x, y], at) => doc[at === 0 ? 'moveTo' : 'lineTo'](this.x(x), this.y(y)));
    return doc;
  }

  line(points: readonly Point[], colour = BLUE, width = 1.5, dash?: number): void {
    const doc = this.trace(points).lineWidth(width);
    (dash ? doc.dash(dash, { space: 2 }) : doc).stroke(colour).undash();
  }

  shade(points: readonly Point[], colour: string): void {
    this.trace(points).fillOpacity(0.2).fill(colour).fillOpacity(1);
  }

  /** Just above a point. `anchor` runs from 0, for text that starts there, to 1. */
  label(text: string, [x, y]: Point, colour = INK, anchor = 0): void {
    this.text(text, this.x(x) + 3 - 6 * anchor, this.y(y) - 9, anchor, colour);
  }

  private text(text: string, x: number, y: number, anchor: number, colour = FAINT): void {
    const doc = this.sheets.styled(text, 7, { colour });
    const reached = doc.y;
    doc.text(text, x - anchor * doc.widthOfString(text), y, { lineBreak: false });
    doc.y = reached;
  }
}
