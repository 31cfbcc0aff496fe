import {
  analyseSubdivision,
  answerFloodings,
  indexWithDoors,
  type OrGeometryFault,
  unlessGeometryFault,
} from '#naval';
import type { Calculation } from '../../engine/index.js';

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
