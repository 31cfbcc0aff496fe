import type { Booklet } from './booklet.js';
import { along, alongIfGiven, oncePer, spanOf } from './interpolation.js';
import type { ShipLoading, WeightItem } from './loading.js';
import { volumeOf } from './tank-tables.js';
import type { TankFault } from './tanks.js';

const holdTablesOf = oncePer(
  ({ holds = [] }: Booklet) =>
    new Map(
      holds.map((table) => [
        table.hold,
        { ...table, rows: table.rows.toSorted((a, b) => a.volumeM3 - b.volumeM3) },
      ]),
    ),
);

/** A stowage factor is an estimate, so a hold is full, and not overfull, up to this share of its capacity. */
const FULL = 1.03;

/** Her weights, with the cargo of each hold placed by the booklet's table. */
export function stowed(
  booklet: Booklet,
  loading: ShipLoading,
): { weights: readonly WeightItem[]; faults: TankFault[] } {
  if (!loading.holds) return { weights: loading.weights, faults: [] };
  const weights = [...loading.weights];
  const faults: TankFault[] = [];
  for (const { hold, massT, stowageFactorM3T, cargoKind } of loading.holds) {
    const table = holdTablesOf(booklet).get(hold);
    const volumeM3 = massT * stowageFactorM3T;
    if (!table || volumeM3 > FULL * table.rows.at(-1)!.volumeM3) {
      faults.push({ tank: hold, lacks: table ? 'room' : 'hold-table' });
      continue;
    }
    const span = spanOf(table.rows, volumeOf, volumeM3);
    weights.push({
      name: hold,
      massT,
      lcgM: along(span, (row) => row.lcgM),
      tcgM: along(span, (row) => row.tcgM),
      vcgM: along(span, (row) => row.vcgM),
      fromM: table.fromM,
      toM: table.toM,
      cargoKind,
      stowageFactorM3T,
      grainMomentM4: alongIfGiven(span, (row) => row.grainMomentM4),
    });
  }
  return { weights, faults };
}
