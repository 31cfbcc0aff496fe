import { type Consumer, consumers, type DataOf, type Entry, type Instant } from '#events';
import { derived, fold } from '../../../engine/index.js';

export interface Feed {
  readonly bdn: string;
  readonly pilotBdn?: string;
  readonly entry: string;
  readonly at: Instant;
}

/** What one consumer is being fed, by her changeovers. */
export interface Service {
  readonly inUse?: Feed;
  /** The fuel of a changeover that is under way. */
  readonly changingTo?: Feed;
  /** Fuels of changeovers given up half way, which stay in the lines until one is completed. */
  readonly abandoned?: readonly Feed[];
}

export type ByConsumer<State> = Readonly<Record<Consumer, State>>;

export const forAll = <State>(state: State): ByConsumer<State> => ({
  'main-engine': state,
  auxiliary: state,
  boiler: state,
});

export const concerned = (consumer: Consumer | undefined): readonly Consumer[] =>
  consumer ? [consumer] : consumers;

/** Changes the consumer that an entry names, or else all of them. */
export const revisedFor = <State>(
  all: ByConsumer<State>,
  consumer: Consumer | undefined,
  change: (state: State) => State,
): ByConsumer<State> => ({
  ...all,
  ...Object.fromEntries(concerned(consumer).map((each) => [each, change(all[each])])),
});

const feedOf = ({ id, at, data }: Entry<'fuel.changeover-started' | 'fuel.changeover-completed'>): Feed => ({
  bdn: data.toBdn,
  pilotBdn: data.pilotBdn,
  entry: id,
  at,
});

export const services = fold<ByConsumer<Service>>({
  name: 'fuel-services',
  initial: forAll({}),
  on: {
    'fuel.changeover-started': (all, entry) =>
      revisedFor(all, entry.data.consumer, ({ inUse, changingTo, abandoned = [] }) => ({
        inUse,
        changingTo: feedOf(entry),
        abandoned: changingTo ? [...abandoned.filter(({ bdn }) => bdn !== changingTo.bdn), changingTo] : [],
      })),
    'fuel.changeover-completed': (all, entry) =>
      revisedFor(all, entry.data.consumer, () => ({ inUse: feedOf(entry) })),
  },
});

/** Where one must speak for the ship: the main engines', if they have any. */
export const service = derived(({ read }): Service => {
  const all = consumers.map((consumer) => read(services)[consumer]);
  return all.find(({ inUse }) => inUse) ?? all.find(({ changingTo }) => changingTo) ?? {};
});

export const procedure = fold<(DataOf<'fuel.procedure-adopted'> & { readonly entry: string }) | null>({
  name: 'changeover-procedure',
  initial: null,
  on: { 'fuel.procedure-adopted': (_, { id, data }) => ({ ...data, entry: id }) },
});
