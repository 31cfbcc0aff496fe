import { GeometryError } from './mesh.js';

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
