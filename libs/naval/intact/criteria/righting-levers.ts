import type { Afloat } from '../condition.js';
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

export function greatestLever({ curve }: Afloat, fromDeg: number, citation: string, limitM: number): Measure {
  if (fromDeg > curve.lastDeg) return lacking(atLeast(citation, null, limitM), 'angles');
  const { angleDeg, leverM } = curve.peak(fromDeg);
  const stillRising = angleDeg === curve.lastDeg && curve.at(angleDeg - 0.1) < leverM;
  return soFar({ ...atLeast(citation, leverM, limitM), details: { angleDeg } }, stillRising);
}

export function angleOfGreatestLever({ curve }: Afloat, citation: string, limitDeg: number): Measure {
  const { angleDeg, leverM } = curve.peak();
  return soFar(
    { ...atLeast(citation, angleDeg, limitDeg), details: { gzM: leverM } },
    angleDeg === curve.lastDeg,
  );
}
