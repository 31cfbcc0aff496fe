import type { DataOf } from '#events';
import type { DoorWord, Shown } from './door-sentence.js';
import { MINUTE, SECOND, type Write } from './entry.js';

/** No sentence ends a fault, so it stands until the panel has gone this long without saying so again. */
const FAULT_STANDS = 2 * MINUTE;
/** A reading sent again sooner may be one event sent twice. */
const REPEAT_AFTER = 30 * SECOND;
/** A panel that repeats every door makes good a gap as short as this. */
const HARMLESS_GAP = 2 * MINUTE;
/** The largest cruise ships have about half as many. */
const MAX_NAMES = 5000;

/** `at` is the time of its latest entry, and `heardAt` that of its latest sentence. */
interface Panel {
  readonly talker: string;
  condition?: DataOf<'door-sensor.panel-reported'>['condition'];
  at: number;
  heardAt: number;
  faultAt?: number;
  /** It goes on reporting doors that are closed, so one that it leaves out has fallen silent. */
  repeats?: boolean;
}

interface Sensor {
  readonly panel: string;
  readonly section: string;
  reading?: Shown;
  at: number;
  heardAt: number;
  /** What the mapping was last recorded to say. */
  door?: string;
}

/** Plain JSON, so that it can outlive the process. */
export interface DoorMemory {
  readonly panels: Record<string, Panel>;
  readonly sensors: Record<string, Sensor>;
  readonly counts: Record<string, { openDoors: number; at: number }>;
}

export interface DoorRules {
  /** Infinity for a panel that speaks only when a door moves. */
  readonly silenceMs: number;
  /** The door of a sensor, by its name or text; empty for a sensor, or a whole system, that is to be ignored. */
  doorOf(name: string): string | undefined;
  unmatched(sensor: string, caption?: string): void;
}

/** An entry is known by its content and ordered by its time, so no two of one thing may share an instant. */
const stamp = (thing: { at: number }, at: number) => (thing.at = Math.max(at, thing.at + 1));

/** Turns what door panels say, over and over, into what has changed. */
export class DoorWatch {
  private readonly listed = new Set<string>();

  constructor(
    private readonly rules: DoorRules,
    private readonly write: Write,
    private readonly drop: (reason: string) => void,
    readonly memory: DoorMemory = { panels: {}, sensors: {}, counts: {} },
  ) {}

  hear(word: DoorWord, at: number): void {
    const { panels, sensors, counts } = this.memory;
    if (this.rules.doorOf(word.panel) === '') return this.drop('door sentences of ignored systems');
    if (word.kind === 'fault' && word.panel === word.talker && !panels[word.panel]) {
      // It names no system, so it is about all that this talker reports.
      const its = Object.keys(panels).filter((name) => panels[name]!.talker === word.talker);
      if (its.length > 0) return its.forEach((panel) => this.hear({ ...word, panel }, at));
    }
    const isKnown =
      word.kind === 'door'
        ? sensors[word.sensor]
        : word.kind === 'count'
          ? counts[word.section]
          : panels[word.panel];
    if (!isKnown && Object.keys({ ...panels, ...sensors, ...counts }).length >= MAX_NAMES)
      return this.drop(`door sentences beyond ${MAX_NAMES} sensors`);

    const panel = (panels[word.panel] ??= { talker: word.talker, at: 0, heardAt: at });
    panel.heardAt = at;
    const speaker = word.kind === 'door' && sensors[word.sensor];
    const afterMs = speaker ? at - speaker.heardAt : 0;
    if (speaker) speaker.heardAt = at;
    if (word.kind === 'fault') panel.faultAt = at;
    this.report(word.panel, at - (panel.faultAt ?? 0) <= FAULT_STANDS ? 'fault' : 'working', at);
    if (word.kind === 'door') this.hearDoor(word, panel, at, afterMs);
    if (word.kind === 'count') this.hearCount(word, panel, at);
  }

  /** Silence is found late, but dated from when it began. */
  review(now: number): void {
    const { panels, sensors } = this.memory;
    const isOverdue = ({ heardAt }: Panel | Sensor, by: number) => by - heardAt > this.rules.silenceMs;
    for (const [name, panel] of Object.entries(panels))
      if (panel.condition === 'working' && isOverdue(panel, now))
        this.report(name, 'silent', panel.heardAt + SECOND);
    for (const [name, sensor] of Object.entries(sensors)) {
      const { repeats, condition, heardAt } = panels[sensor.panel]!;
      if (repeats && condition === 'working' && isOverdue(sensor, heardAt))
        this.read(name, 'silent', sensor.heardAt + SECOND);
    }
  }

  /** Nobody was listening between these times. */
  missed(from: number, until: number): void {
    for (const [name, { repeats }] of Object.entries(this.memory.panels))
      if (until - from > (repeats ? HARMLESS_GAP : 0)) this.report(name, 'silent', from + SECOND);
  }

  hasOpenedSince = (since: number) =>
    Object.values(this.memory.sensors).some(
      ({ reading, at, door }) => reading === 'open' && at > since && door !== '',
    );

  private hearDoor(word: DoorWord & { kind: 'door' }, panel: Panel, at: number, afterMs: number): void {
    const { sensor: name, section, reading, caption } = word;
    const isNew = !this.memory.sensors[name];
    const sensor = (this.memory.sensors[name] ??= { panel: word.panel, section, at: 0, heardAt: at });
    const door = this.rules.doorOf(name) ?? (caption && this.rules.doorOf(caption));
    if (door === undefined && !this.listed.has(name)) this.rules.unmatched(name, caption);
    this.listed.add(name);
    if (door !== undefined && door !== sensor.door)
      this.write(at, 'door-sensor.registered', { sensor: name, ...(door && { door }) });
    sensor.door = door;

    const isRepeat = reading === sensor.reading && at - sensor.at >= REPEAT_AFTER;
    const isRegular = afterMs <= this.rules.silenceMs;
    if (isRepeat && isRegular && reading !== 'open' && reading !== 'fault') panel.repeats = true;
    this.read(name, reading, at, isNew ? { panel: word.panel, section, ...(caption && { caption }) } : {});
  }

  private hearCount({ section, openDoors }: DoorWord & { kind: 'count' }, panel: Panel, at: number): void {
    const count = (this.memory.counts[section] ??= { openDoors: -1, at: 0 });
    if (count.openDoors !== openDoors)
      this.write(stamp(count, at), 'door-sensor.counted', { section, openDoors });
    count.openDoors = openDoors;
    if (openDoors > 0 || panel.repeats || panel.condition !== 'working') return;
    // A panel that names only the doors that move has no other way to say that the rest are closed.
    for (const [name, sensor] of Object.entries(this.memory.sensors))
      if (sensor.reading === 'silent' && `${sensor.section}/`.startsWith(`${section}/`))
        this.read(name, 'closed', at);
  }

  private read(name: string, reading: Shown, at: number, more = {}): void {
    const sensor = this.memory.sensors[name]!;
    if (sensor.reading === reading) return;
    sensor.reading = reading;
    this.write(stamp(sensor, at), 'door-sensor.read', { sensor: name, reading, ...more });
  }

  private report(name: string, condition: NonNullable<Panel['condition']>, at: number): void {
    const panel = this.memory.panels[name]!;
    if (panel.condition === condition) return;
    // Its doors may have moved meanwhile, so each must speak again before it is believed.
    if (condition === 'working')
      for (const [sensor, its] of Object.entries(this.memory.sensors))
        if (its.panel === name && its.heardAt <= Math.max(panel.at, panel.faultAt ?? 0))
          this.read(sensor, 'silent', at);
    panel.condition = condition;
    this.write(stamp(panel, at), 'door-sensor.panel-reported', { panel: name, condition });
  }
}
