import type { Consumer, Entry, EntryType, Instant, Words } from '#events';
import { isoOf, Rulebook, Timeline, type View } from '../../../engine/index.js';
import { recordStart } from '../../../ship/index.js';
import { atlas, importedAreas } from '../areas/atlas.js';
import { strictestOf } from '../areas/limits.js';
import {
  type ChangeoverDirection,
  type ChangeoverEntry,
  directionOf,
  lacking,
} from '../sulphur/changeover.js';
import { deliveries } from '../fuel/deliveries.js';
import { services } from '../fuel/service.js';
import { stock } from '../fuel/stock.js';
import { contentOf } from '../sulphur/content.js';
import { samples } from '../sulphur/samples.js';

export interface ChangeoverStep {
  readonly entry: string;
  readonly at: string;
  readonly lat: number;
  readonly lon: number;
  readonly area: { readonly id: string; readonly name: Words } | null;
  readonly limitPercent: number;
  readonly lowSulphurTanks: readonly { readonly tank: string; readonly volumeM3: number }[];
}

export interface Changeover {
  /** Null where it was for the whole ship. */
  readonly consumer: Consumer | null;
  /** Null for the first, which only says what she burns. Sulphur is as the delivery notes give it. */
  readonly fromBdn: string | null;
  readonly fromSulphurPercent: number | null;
  readonly toBdn: string;
  readonly toSulphurPercent: number | null;
  /** Null between two fuels on the same side of the areas' limit. */
  readonly direction: ChangeoverDirection | null;
  readonly started: ChangeoverStep | null;
  readonly completed: ChangeoverStep | null;
  /** What regulation 14.6 asks for and the log lacks. */
  readonly missing: 'start' | 'lowSulphurTanks' | null;
  /** The fuel with more sulphur was in the lines where the limit forbids it, scrubbers aside. */
  readonly overLimit: boolean;
}

/** The entries that the log is drawn from. */
export const changeoverLogTypes: readonly EntryType[] = [
  'fuel.changeover-started',
  'fuel.changeover-completed',
  'fuel.delivered',
  'fuel.blended',
  'fuel.consumed',
  'fuel.sounded',
  'fuel.debunkered',
  'fuel.exhausted',
  'area.imported',
  'area.withdrawn',
];

const folds = [recordStart, importedAreas, deliveries, stock, services, samples];
const fuelOnly = new Rulebook([{ id: 'fuel', title: { en: 'Fuel', zh: '燃油' }, folds, rules: [] }]);

function stepOf(
  { id, at, data: { lat, lon, lowSulphurTanks = [] } }: ChangeoverEntry,
  view: View,
): ChangeoverStep {
  const { area, limitPercent } = strictestOf(view.read(atlas).watersAt(lat, lon).within, view.reached);
  const named = area ? { id: area.id, name: area.name } : null;
  return { entry: id, at: isoOf(at), lat, lon, area: named, limitPercent, lowSulphurTanks };
}

function extended(log: Changeover[], entry: ChangeoverEntry, view: View): void {
  const { toBdn, consumer = null } = entry.data;
  const own = log.filter((earlier) => !consumer || (earlier.consumer ?? consumer) === consumer);
  const completes = entry.type === 'fuel.changeover-completed';
  const last = own.at(-1);
  const begun =
    completes && last?.toBdn === toBdn && !last.completed ? log.splice(log.indexOf(last), 1)[0] : undefined;
  const fromBdn = own.findLast(({ completed }) => completed)?.toBdn;
  const sulphurOf = (bdn?: string) =>
    bdn === undefined ? null : (contentOf(view, bdn).sulphurPercent ?? null);
  const [fromSulphurPercent, toSulphurPercent] = [sulphurOf(fromBdn), sulphurOf(toBdn)];
  const direction = directionOf(view, fromBdn, toBdn);
  const step = stepOf(entry, view);
  const higherPercent = Math.max(fromSulphurPercent ?? 0, toSulphurPercent ?? 0);
  log.push({
    consumer,
    fromBdn: fromBdn ?? null,
    fromSulphurPercent,
    toBdn,
    toSulphurPercent,
    direction,
    started: completes ? (begun?.started ?? null) : step,
    completed: completes ? step : null,
    missing: (direction && lacking(entry, direction, !!begun)) ?? begun?.missing ?? null,
    overLimit: !!begun?.overLimit || higherPercent > step.limitPercent,
  });
}

/** The record of regulation 14.6, oldest first, from a ship's entries in her own time. */
export function changeoverLog(entries: readonly Entry[], from: Instant = -Infinity): Changeover[] {
  const timeline = Timeline.resume(fuelOnly, { at: -Infinity, states: {}, open: [] });
  const relevant = entries.filter(({ type }) => changeoverLogTypes.includes(type));
  const log: Changeover[] = [];
  let together: Entry[] = [];
  for (const [index, entry] of relevant.entries()) {
    together.push(entry);
    if (relevant[index + 1]?.at === entry.at) continue;
    timeline.apply(together);
    for (const each of together) {
      if (each.type === 'fuel.changeover-started' || each.type === 'fuel.changeover-completed') {
        extended(log, each, timeline.view);
      }
    }
    together = [];
  }
  return log.filter(({ started, completed }) => Date.parse((completed ?? started)?.at ?? '') >= from);
}
