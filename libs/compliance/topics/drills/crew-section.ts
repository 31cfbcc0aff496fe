import { derived } from '../../engine/index.js';
import { muster } from './attendance.js';
import { crewTurnover } from './turnover.js';

export interface CrewSection {
  /** How many the last change of crew left aboard. Null with none on record. */
  readonly count: number | null;
  /** Those named in a change of crew or at a fire or abandon-ship drill, and not logged as having left. */
  readonly names: readonly string[];
}

export const crewSection = derived(({ read }): CrewSection => {
  const { entry, crew } = read(crewTurnover);
  const names = Object.values(read(muster).members).map(({ name }) => name);
  return { count: entry === undefined ? null : crew, names: names.sort() };
});
