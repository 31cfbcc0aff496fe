import type { Afloat } from '../afloat.js';
import { atLeast, lacking, type Measure, soFar } from './criterion.js';

/** The lesser of an angle and the flooding angle. */
export const beforeFlooding = ({ figures }: Afloat, angleDeg: number): number =>
  Math.min(angleDeg, figures.floodingDeg ?? angleDeg);

export function areaUnder(
  { curve }: Afloat,
  fromDeg: number,
  toDeg: number,
  citation: string,
  limit: number,
) {
  if (toDeg <= fromDeg) return atLeast(citation, 0, limit);
  const measure = { ...atLeast(citation, curve.area(fromDeg, toDeg), limit), details: { fromDeg, toDeg } };
  return toDeg > curve.lastDeg ? lacking(measure, 'angles') : measure;
}

/** Past the flooding angle she has no stability at all (IS Code B/3.5.2.8). */
export const peakBeforeFlooding = ({ curve, figures }: Afloat, fromDeg = 0) =>
  curve.peak(fromDeg, undefined, figures.floodingDeg);

export function greatestLever(afloat: Afloat, fromDeg: number, citation: string, limitM: number): Measure {
  const { curve } = afloat;
  if (beforeFlooding(afloat, fromDeg) < fromDeg) return atLeast(citation, 0, limitM);
  if (fromDeg > curve.lastDeg) return lacking(atLeast(citation, null, limitM), 'angles');
  const { angleDeg, leverM } = peakBeforeFlooding(afloat, fromDeg);
  const stillRising = angleDeg === curve.lastDeg && curve.at(angleDeg - 0.1) < leverM;
  return soFar({ ...atLeast(citation, leverM, limitM), details: { angleDeg } }, stillRising);
}

export function angleOfGreatestLever(afloat: Afloat, citation: string, limitDeg: number): Measure {
  const { angleDeg, leverM } = peakBeforeFlooding(afloat);
  return soFar(
    { ...atLeast(citation, angleDeg, limitDeg), details: { gzM: leverM } },
    angleDeg === afloat.curve.lastDeg,
  );
}
