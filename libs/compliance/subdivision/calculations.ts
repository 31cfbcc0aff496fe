import { analyseSubdivision, answerFloodings, GeometryError, indexWithDoors } from '#naval';
import type { Calculation } from '../engine/index.js';

/** A fault in the geometry is an answer too: the same input will always give it. */
export type OrGeometryFault<Output> = { readonly answer: Output } | { readonly fault: string };

export function unlessGeometryFault<Output>(work: () => Output): OrGeometryFault<Output> {
  try {
    return { answer: work() };
  } catch (error) {
    if (error instanceof GeometryError) return { fault: error.message };
    throw error;
  }
}

const onGeometry = <Input, Output>(
  name: string,
  work: (input: Input, onProgress?: (fraction: number) => void) => Output,
): Calculation<Input, OrGeometryFault<Output>> => ({
  name,
  run: (input, onProgress) => unlessGeometryFault(() => work(input, onProgress)),
});

export const subdivisionCalculation = onGeometry('subdivision.analysis', analyseSubdivision);
export const openDoorsCalculation = onGeometry('subdivision.open-doors', indexWithDoors);
export const floodingCalculation = onGeometry('subdivision.flooding', answerFloodings);
