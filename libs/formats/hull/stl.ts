import { type Facet, GeometryError, type Point } from '#naval';

const HEADER_BYTES = 84;
const FACET_BYTES = 50;

/** Many binary files begin with "solid" too, so only the length tells the two kinds apart. */
export function isBinaryStl(bytes: Uint8Array): boolean {
  const spare = bytes.length - HEADER_BYTES - FACET_BYTES * facetCountOf(bytes);
  return spare >= 0 && spare < FACET_BYTES;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const facetCountOf = (bytes: Uint8Array) =>
  bytes.length < HEADER_BYTES ? 0 : viewOf(bytes).getUint32(80, true);

/** Stored normals are ignored, here and in text: the order of the corners is what counts. */
export function readBinaryStl(bytes: Uint8Array): Facet[] {
  const view = viewOf(bytes);
  return Array.from({ length: facetCountOf(bytes) }, (_, index) => {
    const corner = (place: number): Point => {
      const along = (axis: number) =>
        view.getFloat32(HEADER_BYTES + FACET_BYTES * index + 12 * place + 4 * axis, true);
      const point = [along(0), along(1), along(2)] as const;
      if (point.every(Number.isFinite)) return point;
      throw new GeometryError(`Triangle ${index + 1} has a coordinate that is not a number`);
    };
    return [corner(1), corner(2), corner(3)];
  });
}

export const isTextStl = (text: string): boolean => /^\s*solid\b/i.test(text) && /\bfacet\b/i.test(text);

export function readTextStl(text: string): Facet[] {
  const facets: Facet[] = [];
  let corners: Point[] = [];
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const [word, ...values] = line.trim().toLowerCase().split(/\s+/);
    if (word === 'vertex') {
      const [x = NaN, y = NaN, z = NaN] = values.map((value) => Number(value.replace(',', '.')));
      if (values.length !== 3 || ![x, y, z].every(Number.isFinite)) {
        throw new GeometryError(`Line ${index + 1}: a vertex must be three numbers`);
      }
      corners.push([x, y, z]);
    } else if (word === 'endfacet') {
      const [a, b, c] = corners;
      if (!a || !b || !c || corners.length > 3) {
        throw new GeometryError(`Line ${index + 1}: a facet must have three vertices, not ${corners.length}`);
      }
      facets.push([a, b, c]);
      corners = [];
    }
  });
  if (corners.length > 0) throw new GeometryError('The file ends in the middle of a facet');
  return facets;
}
