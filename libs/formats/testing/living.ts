import { admit, entriesOf } from '#events';
import { Reviser } from '../index.js';
import { read } from './reading.js';

/** A server's log and its memory of registers, in memory. Every event passes the real admission. */
export function livingLog() {
  const log = [];
  let registers = [];
  const of = (vessel) => log.filter((event) => event.vessel === vessel);
  const records = {
    entries: async (vessel, types, after = -Infinity) =>
      entriesOf(of(vessel)).filter(({ type, at }) => types.includes(type) && at > after),
    families: async (vessel, ids) => of(vessel).filter(({ id, data }) => ids.includes(data.target ?? id)),
    registers: async (vessels, keys, name) =>
      registers.filter((register) =>
        register.rows.some(
          ({ vessel, entry, said }) =>
            vessels.includes(vessel) &&
            (register.name === name || keys.includes(entry) || keys.includes(said)),
        ),
      ),
  };
  const site = {
    log,
    now: Date.parse('2026-12-19T10:00:00Z'),
    standing: (vessel, type) => entriesOf(of(vessel)).filter((entry) => entry.type === type),
    record(...events) {
      const prior = {
        isRegistered: (vessel) => of(vessel).length > 0,
        find: (vessel, id) => of(vessel).find((event) => event.id === id),
      };
      const added = admit(events, prior).filter(({ repeated }) => !repeated);
      for (const { event } of added) log.push({ ...event, sequence: log.length + 1 });
      return added.length;
    },
    /** `{ added, changes, warnings, faults }`, with each change as "kind state". */
    async import(name, text, { confirm, keep, replaces, ...options } = {}) {
      const reviser = new Reviser(records, { confirm, keep, replaces, vessel: options.vessel }, site.now);
      const fleet = {
        vessels: log.filter(({ type }) => type === 'vessel.registered').map(({ vessel }) => ({ vessel })),
        logged: records.families,
        areas: async () => [],
      };
      const compare = async (files) => (await reviser.revise(files)).revision;
      const { events, faults } = await read([[name, text]], options, { fleet, now: site.now, compare });
      const added = site.record(...events);
      registers = [
        ...reviser.known,
        ...registers.filter(({ id }) => !reviser.known.some((each) => each.id === id)),
      ];
      const { changes, warnings } = reviser.revision;
      return {
        added,
        changes: changes.map(({ kind, state }) => `${kind} ${state}`),
        warnings: warnings.map(({ message }) => message),
        faults,
      };
    },
  };
  return site;
}
