import { type Consumer, consumers, type Entry } from '#events';
import { derived, fold, type View } from '../../../engine/index.js';
import { atSeaSince, type Logged, portStay, voyage, wayShown } from '../../../ship/index.js';
import { type ByConsumer, forAll, revisedFor, services } from './service.js';

interface Switched extends Logged {
  readonly running: boolean;
  /** Stopped with all the rest, as in lay-up or on shore power, and so only until she sails. */
  readonly inPort?: boolean;
}

type Switches = ByConsumer<Switched | null>;

const switched = (all: Switches, { id, at }: Entry, running: boolean, consumer?: Consumer) =>
  revisedFor(all, consumer, (last) =>
    !consumer && last && !last.running && !last.inPort && !running
      ? last
      : { entry: id, at, running, inPort: !consumer },
  );

/** Ends a stop of the whole ship, and leaves a consumer that was stopped by name as it is. */
const resumed = (all: Switches, { id, at }: Entry) =>
  revisedFor(all, undefined, (last) =>
    last?.inPort && !last.running ? { entry: id, at, running: true } : last,
  );

const isStopped = (last: Switched | null) => last?.running === false;

const sailed = (all: Switches, entry: Entry): Switches => ({ ...resumed(all, entry), 'main-engine': null });

/** A position that shows her making way contradicts a stop of her main engines. */
function underWay(all: Switches, entry: Entry, before: View): Switches {
  const last = all['main-engine'];
  return last && isStopped(last) && wayShown(entry, before, last.at) ? sailed(all, entry) : all;
}

/** The entry since which she has been away from her berth, whether or not her departure was logged. */
export const awaySince = derived(({ read }) => read(atSeaSince) ?? read(portStay)?.away);

export const switches = fold<Switches>({
  name: 'consumer-switches',
  initial: forAll(null),
  on: {
    'consumer.stopped': (all, entry) => switched(all, entry, false, entry.data.consumer),
    'consumer.started': (all, entry) => switched(all, entry, true, entry.data.consumer),
    'lay-up.started': (all, entry) => switched(all, entry, false),
    'lay-up.ended': resumed,
    'berth.power-changed': (all, entry) =>
      entry.data.shorePower ? switched(all, entry, false) : resumed(all, entry),
    'fuel.changeover-completed': (all, entry) => {
      const { consumer } = entry.data;
      return consumer && isStopped(all[consumer]) ? switched(all, entry, true, consumer) : all;
    },
    'voyage.departed': (all, entry) => (Object.values(all).some(isStopped) ? sailed(all, entry) : all),
  },
  otherwise: underWay,
});

/** For each consumer that burns nothing, the entry since which it has not. */
export const stoppedSince = derived(({ read }): Partial<ByConsumer<Logged>> => {
  const away = read(awaySince);
  const { arrival } = read(voyage);
  const since = (consumer: Consumer): Logged | undefined => {
    const last = read(switches)[consumer];
    const propels = consumer === 'main-engine';
    if (last && isStopped(last)) {
      return away && away.at > last.at && (propels || last.inPort) ? undefined : last;
    }
    if (!propels || away || !arrival) return undefined;
    // At a berth the main engines stand, unless she has said since that they run.
    const started = last && last.at >= arrival.at && last.inPort === false;
    const { 'main-engine': main, auxiliary, boiler } = read(services);
    const aloneOnRecord = main.inUse && !auxiliary.inUse && !boiler.inUse;
    return started || aloneOnRecord ? undefined : arrival;
  };
  return Object.fromEntries(consumers.map((consumer) => [consumer, since(consumer)]));
});
