import {
  catalogue,
  type DataOf,
  type DoorKind,
  type DrillKind,
  type Entry,
  type EntryType,
  labelOf,
  type Words,
} from '#events';
import { isoOf } from '../../engine/index.js';

export interface LogbookLine {
  readonly at: string;
  /** The event's id. */
  readonly entry: string;
  readonly type: EntryType;
  /** The door, valve, drill or defect. */
  readonly subject: string | null;
  /** The paragraph that asks for the entry, where one does. */
  readonly citation: string | null;
  readonly atSea: boolean;
  readonly text: string;
  readonly textZh: string;
}

export const lineTypes = [
  'door.opened',
  'door.closed',
  'door.locked',
  'door.unlocked',
  'door.timed',
  'door.central-closing-timed',
  'door.fault-found',
  'door.fault-cleared',
  'door-sensor.read',
  'anchor.dropped',
  'anchor.weighed',
  'scupper.opened',
  'scupper.closed',
  'drill.held',
  'drill.missed',
  'drill.defect-closed',
] as const satisfies EntryType[];

export type LineEntry = Entry<(typeof lineTypes)[number]>;

export function citationForDoor(kind: DoorKind | undefined): string {
  if (kind === 'ro-ro-access') return 'SOLAS II-1/23.5';
  if (kind === 'hatch' || kind === 'weathertight') return 'Load Lines, annex I, 12 to 20';
  return kind === 'cargo' ? 'SOLAS II-1/22.6, 24.3' : 'SOLAS II-1/22.12, 22.13';
}

function citationForDrill(kind: DrillKind): string {
  if (kind === 'watertight-doors' || kind === 'door-operation' || kind === 'door-inspection')
    return 'SOLAS II-1/21.4';
  if (kind === 'emergency-steering' || kind === 'steering-gear-test') return 'SOLAS V/26.6';
  return kind === 'damage-control' ? 'SOLAS II-1/19-1.7' : 'SOLAS III/19.5';
}

function citationOf(entry: LineEntry, kindOf: (door: string) => DoorKind | undefined): string | null {
  switch (entry.type) {
    case 'door.opened':
    case 'door.closed':
    case 'door.locked':
    case 'door.unlocked':
      return citationForDoor(kindOf(entry.data.door));
    case 'door-sensor.read':
      return citationForDoor(undefined);
    case 'drill.held':
    case 'drill.missed':
      return citationForDrill(entry.data.kind);
    case 'scupper.opened':
    case 'scupper.closed':
      return 'SOLAS II-2/20.6.1.4.1.2.2';
    case 'anchor.dropped':
    case 'anchor.weighed':
      return null;
    default:
      return 'SOLAS II-1/21.4';
  }
}

type Language = keyof Words;

function valueText({ type }: LineEntry, field: string, value: unknown, language: Language): string {
  if (field === 'defects') {
    const defects = value as NonNullable<DataOf<'drill.held'>['defects']>;
    return defects.map(({ defect, description }) => `${defect} (${description})`).join(', ');
  }
  if (typeof value === 'boolean') return { en: value ? 'yes' : 'no', zh: value ? '是' : '否' }[language];
  if (Array.isArray(value)) return value.join(', ');
  // The reason for a missed drill is the ship's own words, not a choice.
  const isChoice =
    field === 'fault' || field === 'reading' || (field === 'reason' && type !== 'drill.missed');
  return (isChoice ? labelOf(String(value), field)?.[language] : undefined) ?? String(value);
}

/** The event's title, then every field that it was sent with, so that the extract leaves nothing out. */
function textOf(entry: LineEntry, subject: string | undefined, details: object, language: Language): string {
  const [colon, semicolon] = language === 'en' ? [': ', '; '] : ['：', '；'];
  const name = 'kind' in entry.data ? labelOf(entry.data.kind, 'kind')?.[language] : subject;
  const title = catalogue[entry.type].title[language];
  const fields = Object.entries(details)
    .filter(([, value]) => !Array.isArray(value) || value.length > 0)
    .map(
      ([field, value]) =>
        (labelOf(field, entry.type)?.[language] ?? field) + colon + valueText(entry, field, value, language),
    );
  return [name ? title + colon + name : title, ...fields].join(semicolon);
}

export function lineOf(
  entry: LineEntry,
  atSea: boolean,
  kindOf: (door: string) => DoorKind | undefined,
): LogbookLine {
  const { door, valve, kind, defect, ...details } = entry.data as Partial<
    Record<'door' | 'valve' | 'kind' | 'defect', string>
  >;
  const subject = door ?? valve ?? kind ?? defect;
  return {
    at: isoOf(entry.at),
    entry: entry.id,
    type: entry.type,
    subject: subject ?? null,
    citation: citationOf(entry, kindOf),
    atSea,
    text: textOf(entry, subject, details, 'en'),
    textZh: textOf(entry, subject, details, 'zh'),
  };
}
