import { eventKey, type EventType, faultsInData, type IdentifiedEvent, idOf, type NewEvent } from '#events';
import { type Fleet, type ImportFault, loggedAmong, type Place, quoted } from './reading.js';

type Correction = IdentifiedEvent & NewEvent<'entry.amended' | 'entry.voided'>;

const contentId = (event: NewEvent) => idOf({ ...event, id: undefined });

/** The events of an import that have ids of their own, which may clash or be corrected. */
export class NamedEvents {
  private readonly named = new Map<string, { content: string; type: EventType; place: Place }>();
  private readonly corrections: { event: Correction; place: Place }[] = [];

  has = (vessel: string, id: string) => this.named.has(eventKey(vessel, id));

  /** Gives the fault, if the id is taken. */
  add(event: IdentifiedEvent, place: Place): ImportFault | undefined {
    const [key, content] = [eventKey(event.vessel, event.id), contentId(event)];
    const earlier = this.named.get(key);
    if (!earlier) this.named.set(key, { content, type: event.type, place });
    if (!earlier || earlier.content === content) return undefined;
    const message = `id ${quoted(event.id)} already names a different event, in row ${earlier.place.row}`;
    const messageZh = `编号 ${quoted(event.id)} 已属于第 ${earlier.place.row} 行的另一事件`;
    return { ...place, message, messageZh };
  }

  addCorrection(event: Correction, place: Place): void {
    this.corrections.push({ event, place });
  }

  /** The events that the server would refuse, by their keys. An edited row of a register is no clash. */
  async *refusals(
    fleet: Fleet | undefined,
    isListed: (key: string) => boolean,
  ): AsyncGenerator<[key: string, fault: ImportFault]> {
    const asked = new Map<string, string[]>();
    const targets = this.corrections.map(({ event }) => eventKey(event.vessel, event.data.target));
    for (const key of new Set([...this.named.keys(), ...targets])) {
      const [vessel, id] = [key.slice(0, key.indexOf(' ')), key.slice(key.indexOf(' ') + 1)];
      (asked.get(vessel) ?? asked.set(vessel, []).get(vessel)!).push(id);
    }
    const loggedTypes = new Map<string, EventType>();
    for (const [vessel, ids] of asked) {
      for (const [id, logged] of await loggedAmong(fleet, vessel, ids)) {
        const key = eventKey(vessel, id);
        const own = this.named.get(key);
        loggedTypes.set(key, logged.type);
        if (own && own.content !== contentId(logged) && !isListed(key)) yield [key, idTaken(id, own.place)];
      }
    }
    for (const { event, place } of this.corrections) {
      const [key, target] = [eventKey(event.vessel, event.id), eventKey(event.vessel, event.data.target)];
      const type = loggedTypes.get(target) ?? this.named.get(target)?.type;
      const data = event.type === 'entry.amended' ? event.data.data : undefined;
      const [wrong] = type && data ? faultsInData(type, data, ['data', 'data']) : [];
      if (wrong)
        yield [
          key,
          {
            ...place,
            message: `${wrong.field} ${wrong.message}`,
            messageZh: `${wrong.field} ${wrong.messageZh}`,
          },
        ];
      // Ids made from content are not kept in mind here, so those are left to the server.
      else if (!type && fleet && !event.data.target.startsWith('auto-'))
        yield [
          key,
          {
            ...place,
            message: `data.target ${quoted(event.data.target)} is not an event of this vessel`,
            messageZh: `data.target ${quoted(event.data.target)} 不是本船的记录`,
          },
        ];
    }
  }
}

export const idTaken = (id: string, place: Place): ImportFault => ({
  ...place,
  message: `id ${quoted(id)} already names a different event in the log: send an amendment, or use a new id`,
  messageZh: `编号 ${quoted(id)} 在记录中已属于另一事件：请提交更正，或改用新编号`,
});
