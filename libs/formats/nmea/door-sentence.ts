import type { DataOf } from '#events';

export type Shown = DataOf<'door-sensor.read'>['reading'];

/** What a DOR sentence of IEC 61162-1 says. */
export type DoorWord = {
  readonly talker: string;
  /** WT, WS, FD, HD or OT; where that is left out, the talker. */
  readonly panel: string;
  readonly time: string;
} & (
  | { readonly kind: 'door'; sensor: string; section: string; reading: Shown; caption?: string }
  | { readonly kind: 'count'; section: string; openDoors: number }
  | { readonly kind: 'fault' }
);

const READINGS: Record<string, Shown> = { O: 'open', C: 'closed', S: 'secured', F: 'free' };

/** ^2C is the standard's way to write a comma. */
const plain = (field: string, length: number) =>
  field
    .replace(/\^([\dA-F]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .slice(0, length)
    .trim()
    .toWellFormed();

const isNil = (field: string) => /^0*$/.test(field);

/** `$--DOR,type,time,system,division1,division2,number,status,switch,text`, of which any field may be empty or odd. */
export function doorWordOf([name = '', ...fields]: string[]): DoorWord | undefined {
  const [type = '', time = '', system = '', first = '', second = '', number = '', status = ''] = fields.map(
    (field) => plain(field, 12).toUpperCase(),
  );
  const talker = name.slice(0, 2).toUpperCase();
  const said = { talker, panel: system || talker, time };
  const divisions = isNil(first) && isNil(second) ? [] : [first, second];
  const section = [said.panel, ...divisions].join('/').replace(/\/$/, '');
  if (type === 'F') return { ...said, kind: 'fault' };
  if (type === 'S')
    return /^\d{1,4}$/.test(number)
      ? { ...said, kind: 'count', section, openDoors: Number(number) }
      : undefined;

  const caption = plain(fields.slice(8).join(','), 120) || undefined;
  // Some panels begin the text with the state, which is no part of the door's name.
  const own = isNil(number)
    ? caption?.replace(/^door (open|opened|closed|fault) ?: ?/i, '') || number
    : number;
  if (type !== 'E' && !(own && status)) return undefined;
  const sensor = [said.panel, ...divisions, own].filter(Boolean).join('/');
  // A status that we cannot read is no reason to go on believing the last.
  return { ...said, kind: 'door', sensor, section, reading: READINGS[status] ?? 'fault', caption };
}
