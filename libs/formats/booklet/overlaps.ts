import { describeAt, FormatError, type Remedy } from '../reading.js';
import type { Figures } from './axes.js';
import type { Draft, Part } from './draft.js';

interface Run {
  readonly part: Part;
  readonly rows: Figures[];
  readonly keys: number[];
}

function refusal({ part, rows: [row] }: Run, other: Run | undefined, { places }: Draft): FormatError {
  const { kind, name } = part;
  const where = other && describeAt(places.get(other.rows[0]!)!, '');
  const owner = kind.owner && String(row![kind.owner]);
  const trimM = row!.trimM as number | undefined;
  const of = owner
    ? { en: ` for "${owner}"`, zh: `“${owner}”的` }
    : trimM === undefined
      ? { en: '', zh: '' }
      : { en: ` for trim ${trimM} m`, zh: `纵倾 ${trimM} m 的` };
  const canBeTold = other && name && name !== other.part.name && part.isTitled && kind.trim && !owner;
  const remedy: Remedy | undefined = canBeTold
    ? { option: 'set', field: `${name}.trimM`, example: `${name}.trimM=METRES` }
    : undefined;
  const openings = kind.name === 'floodingAngles';
  return new FormatError(
    {
      en: `is a second table of ${kind.title.en.toLowerCase()}${of.en}${where ? `, after ${where}` : ''}. Two are never merged. Leave one out, or name each ${openings ? 'opening or ' : ''}trim in a column, title or tab${remedy ? ', by the stern negative' : ''}.`,
      zh: `是${of.zh}第二份${kind.title.zh}${where ? `（第一份：${where}）` : ''}。两份表不会合并。请去掉一份，或在列、标题或工作表名中注明各自的${openings ? '开口或' : ''}纵倾${remedy ? '（尾倾为负）' : ''}。`,
    },
    remedy,
    places.get(row!),
  );
}

/** Refuses two tables of one thing. One table may run on from sheet to sheet, even with its last row again. */
export function* overlapsIn(draft: Draft): Generator<FormatError> {
  const earlier = new Map<string, Run[]>();
  for (const part of draft.parts) {
    const { name, along = [] } = part.kind;
    const runs = new Map<string, Run>();
    for (const row of part.rows) {
      const key = along.map((field) => row[field]).find((value) => value !== undefined);
      if (typeof key !== 'number') continue;
      const of = JSON.stringify([name, row.tank, row.hold, row.opening, row.timber ?? false, row.trimM ?? 0]);
      const run = runs.get(of) ?? runs.set(of, { part, rows: [], keys: [] }).get(of)!;
      run.rows.push(row);
      run.keys.push(key);
    }
    for (const [of, run] of runs) {
      const before = earlier.get(of) ?? earlier.set(of, []).get(of)!;
      // A sounding pipe runs on past empty and past full. Elsewhere a figure or two may be a slip, or a step.
      const repeats = part.kind.owner ? 0 : run.keys.length - new Set(run.keys).size;
      const isDoubled = repeats >= Math.max(2, 0.4 * run.keys.length);
      run.keys.sort((a, b) => a - b);
      const other = before.find(({ keys }) => keys[0]! < run.keys.at(-1)! && run.keys[0]! < keys.at(-1)!);
      before.push(run);
      if (!other && !isDoubled) continue;
      yield refusal(run, other, draft);
      break;
    }
  }
}
