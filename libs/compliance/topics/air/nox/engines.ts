import type { DataOf, Instant } from '#events';
import { type Action, type ByName, derived, fold, lookup, without } from '../../../engine/index.js';
import { again } from '../again.js';

type Logged<Data> = Data & { readonly entry: string };
export type Engine = Logged<DataOf<'engine.registered'>>;

interface EngineRecord {
  readonly engine?: Engine;
  readonly mode?: Logged<DataOf<'engine.tier-changed'>> & { readonly at: Instant };
  readonly test?: Logged<DataOf<'engine.tested'>>;
}

const revised = (all: ByName<EngineRecord>, name: string, change: EngineRecord) => ({
  ...all,
  [name]: { ...lookup(all, name), ...change },
});

export const engines = fold<ByName<EngineRecord>>({
  name: 'engines',
  initial: {},
  on: {
    'engine.registered': (all, { id, data }) => {
      // A major conversion makes it another engine, of which the old test says nothing.
      const earlier = lookup(all, data.engine)?.engine;
      const converted = earlier && earlier.convertedOn !== data.convertedOn;
      return revised(converted ? without(all, data.engine) : all, data.engine, {
        engine: { ...data, entry: id },
      });
    },
    'engine.tier-changed': (all, { id, at, data }) =>
      revised(all, data.engine, { mode: { ...data, entry: id, at } }),
    'engine.tested': (all, { id, data }) => revised(all, data.engine, { test: { ...data, entry: id } }),
    'engine.removed': (all, { data }) => without(all, data.engine),
  },
});

export const registering = (engine: Engine, change?: Partial<Engine>): Action =>
  again('engine.registered', { ...engine, ...change });

const ABOVE_KW = 130;

export type RegulatedEngine = EngineRecord & { readonly engine: Engine };

/** Regulation 13.1. */
export const regulatedEngines = derived(({ read }) =>
  Object.values(read(engines)).filter(
    (record): record is RegulatedEngine =>
      !!record.engine && record.engine.powerKw > ABOVE_KW && !record.engine.emergencyOnly,
  ),
);
