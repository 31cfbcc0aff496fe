import type { Booklet } from './booklet.js';
import { floatUpright, type Upright } from './floating.js';
import { spanOf } from './interpolation.js';
import { displacementOf, leversAt, tablesOf, trimOf, type TrimTable } from './tables.js';

/** Further out than these shares of the displacement and of the length, the figures are a slip and not a loading. */
const FURTHEST = { displacement: 0.4, trim: 0.06 };

/** How far KM may be out: at the least, for each 1% of the length in trim, and for each 1% in displacement. */
const DOUBT_M = { least: 0.1, trim: 0.2, displacement: 0.03 };

function nearestDisplacementT(tables: readonly TrimTable<{ displacementT: number }>[], wantedT: number) {
  const offsetsT = tables.map(({ rows }) => spanOf(rows, displacementOf, wantedT).beyond);
  return wantedT - offsetsT.sort((a, b) => Math.abs(a) - Math.abs(b))[0]!;
}

/** Floats her on the nearest tables, where none reaches her. */
export function floatNearest(booklet: Booklet, seaDisplacementT: number, lcgM: number) {
  const { hydrostatics, crossCurves } = tablesOf(booklet);
  const uprightNear = (displacementT: number) => {
    const heldT = nearestDisplacementT(hydrostatics, displacementT);
    const held = floatUpright(booklet, heldT, lcgM, true);
    if ('beyond' in held) return undefined;
    const draughtM = held.draughtM + (displacementT - heldT) / (100 * held.tpcTCm);
    return { ...held, displacementT, draughtM, offT: Math.abs(displacementT - heldT) };
  };
  const leversT = nearestDisplacementT(crossCurves, seaDisplacementT);
  const [near, atLevers] = [uprightNear(seaDisplacementT), uprightNear(leversT)];
  if (!near || !atLevers || !(near.draughtM > 0)) return undefined;
  const { offT, ...upright } = near;
  const offShare = Math.max(offT, Math.abs(seaDisplacementT - leversT)) / seaDisplacementT;
  const offTrimM = Math.max(
    ...[hydrostatics, crossCurves].map((tables) =>
      Math.abs(spanOf<TrimTable<unknown>>(tables, trimOf, upright.trimM).beyond),
    ),
  );
  const knM = leversAt(booklet, leversT, upright.trimM, true);
  const isNear = offShare <= FURTHEST.displacement && offTrimM <= FURTHEST.trim * booklet.lbpM;
  if (!isNear || typeof knM === 'string') return undefined;
  const doubtM = 100 * ((DOUBT_M.trim * offTrimM) / booklet.lbpM + DOUBT_M.displacement * offShare);
  return {
    upright: upright satisfies Upright,
    knM,
    /** The KM that goes with those levers. */
    leversKmM: atLevers.kmtM,
    gmDoubtM: Math.max(DOUBT_M.least, doubtM),
    // Her centre of flotation moves as she trims, and her waterplane grows as she sinks.
    draughtDoubtM: 0.02 * offTrimM + (0.05 * offT) / (100 * upright.tpcTCm),
  };
}
