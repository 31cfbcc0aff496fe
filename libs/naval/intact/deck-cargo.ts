import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { Booklet, MainDimensions } from './booklet.js';
import { oncePer, sumOf, tabulated } from './interpolation.js';
import type { ShipLoading, WeightItem } from './loading.js';

/** For timber with no stowage factor: that of the lightest packaged softwood. */
const LIGHTEST_TIMBER_M3_T = 3.3;
/** A stack counts as whole from this share of its volume. */
const WHOLE_STACK = 0.9;

const onTimberCurves = oncePer((booklet: Booklet): Booklet => ({
  ...booklet,
  crossCurves: booklet.timberCrossCurves!,
}));

/** The booklet with the cross curves that count the stack's buoyancy (IS Code B/3.5.3), if that stack is aboard. */
export function withDeckTimber(booklet: Booklet, { weights }: ShipLoading): Booklet {
  if (!booklet.timberCrossCurves) return booklet;
  const stackM3 = sumOf(
    weights.filter(({ cargoKind }) => cargoKind === 'timber-on-deck'),
    ({ massT, stowageFactorM3T = LIGHTEST_TIMBER_M3_T }) => massT * stowageFactorM3T,
  );
  const isWhole = stackM3 > 0 && stackM3 >= WHOLE_STACK * (booklet.timberCrossCurves.stackM3 ?? 0);
  return isWhole ? onTimberCurves(booklet) : booklet;
}

/** The sea that pipes on deck hold (B/3.4.2.7.4), as weights where the pipes lie. */
export function waterInPipes(
  weights: readonly WeightItem[],
  ship: MainDimensions,
  draughtM: number,
): WeightItem[] {
  // prettier-ignore
  const share = tabulated([[0.015, 0.3], [0.03, 0.1]], (ship.depthM - draughtM) / ship.lengthM);
  return weights
    .filter(({ pipeVoidM3, massT }) => pipeVoidM3 && massT > 0)
    .map(({ name, pipeVoidM3, lcgM, tcgM, vcgM, fromM, toM }) => ({
      name: `${name} (water)`,
      massT: share * pipeVoidM3! * SEA_WATER_T_M3,
      lcgM,
      tcgM,
      vcgM,
      ...(fromM !== undefined && { fromM, toM }),
    }));
}
