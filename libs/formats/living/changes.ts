import type { Place } from '../reading.js';
import { amended, versionOf } from './corrections.js';
import type { Row } from './matching.js';
import { digestOf } from './matter.js';
import type { Change, Decisions } from './shapes.js';
import type { Standing } from './ship-log.js';

/** The id changes with the row, so that what is confirmed is what was shown. */
function decided(
  kind: Change['kind'],
  standing: Standing,
  place: Place,
  decisions: Decisions,
  said?: string,
): Change {
  const { vessel, entry } = standing;
  const id = digestOf(vessel, entry.id, said ?? null).slice(0, 8);
  const isAmong = (chosen: readonly string[] = []) => chosen.some((each) => [id, kind, 'all'].includes(each));
  const state = isAmong(decisions.keep) ? 'kept' : isAmong(decisions.confirm) ? 'confirmed' : 'pending';
  return { id, kind, state, vessel, type: entry.type, entry: entry.id, place, before: versionOf(standing) };
}

export const changed = (standing: Standing, row: Row, isOwn: boolean, decisions: Decisions): Change => ({
  ...decided('changed', standing, row.place, decisions, row.said),
  after: amended(standing, row, isOwn),
});

export const gone = (standing: Standing, file: string | undefined, decisions: Decisions): Change =>
  decided('gone', standing, { file }, decisions);
