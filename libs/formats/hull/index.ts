import {
  type Facet,
  facetsOf,
  faultInMesh,
  GeometryError,
  loft,
  type Mesh,
  meshOf,
  type Point,
} from '#naval';
import { readOffsets } from './offsets.js';
import { isBinaryStl, isTextStl, readBinaryStl, readTextStl } from './stl.js';

/** How the file's coordinates become the ship's: x forward from the aft perpendicular, y to starboard, z up. */
export interface HullAxes {
  /** Metres in one of the file's units. */
  readonly scale?: number;
  /** Where the aft perpendicular meets the baseline, in the file's coordinates. */
  readonly origin?: Point;
  /** The file's y points to port. */
  readonly mirror?: boolean;
}

/** No ship is longer, so such a file is in other units. */
const LONGEST_M = 1000;

/** A closed hull from STL, binary or text, or from a table of offsets. Throws a `GeometryError` that says why not. */
export function readHull(
  bytes: Uint8Array,
  { scale = 1, origin = [0, 0, 0], mirror = false }: HullAxes = {},
): Mesh {
  const place = ([x, y, z]: Point): Point => [
    (x - origin[0]) * scale,
    (y - origin[1]) * (mirror ? -scale : scale),
    (z - origin[2]) * scale,
  ];
  const mesh = meshOf(
    facetsIn(bytes).map(([a, b, c]): Facet =>
      mirror ? [place(a), place(c), place(b)] : [place(a), place(b), place(c)],
    ),
  );
  const fault = faultInMesh(mesh);
  if (fault) throw new GeometryError(`The hull ${fault}`);
  if (mesh.vertices.some((vertex) => vertex.some((value) => Math.abs(value) > LONGEST_M))) {
    throw new GeometryError(
      `The hull reaches beyond ${LONGEST_M} m. If the file is in millimetres, give a scale of 0.001`,
    );
  }
  return mesh;
}

function facetsIn(bytes: Uint8Array): Facet[] {
  if (isBinaryStl(bytes)) return readBinaryStl(bytes);
  // Only digits and keywords matter, and those are the same in UTF-8 and in every legacy code page.
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) {
    throw new GeometryError('This is not text, nor a whole binary STL file. Save a table of offsets as CSV');
  }
  return isTextStl(text) ? readTextStl(text) : facetsOf(loft(readOffsets(text)));
}
