import { faultsAgainst, fields } from '#events';
import type { Cell } from './cell.js';
import { FormatError } from './fault.js';
import { keyOf, plain, thesaurus } from './words.js';

/** A spreadsheet takes an IMO number or an MMSI for a quantity, and writes 9,074,729 or 9074729.0. */
export function digitsOf(cell: Cell): string {
  const text = plain(cell);
  if (/^\d\.\d+e\+?\d+$/.test(text)) return String(Number(text));
  return text
    .replace(/[.,]0{1,2}$/, '')
    .replace(/[ .,'-]/g, '')
    .toUpperCase();
}

interface Fleet {
  readonly vessels: readonly { vessel: string; name?: string }[];
}

/** An IMO or official number; or, where the fleet is known, the name of one of its vessels. */
export function readVessel(cell: Cell, fleet?: Fleet): string {
  const id = digitsOf(cell).replace(/^IMO(NO|NUMBER)?[:#]?/, '');
  const named = /^\d+$/.test(id)
    ? []
    : (fleet?.vessels.filter(({ name = '' }) => keyOf(name) === keyOf(cell)) ?? []);
  if (named.length === 1) return named[0]!.vessel;
  // Most ships' names would pass for an official number, but for having no digit.
  const [fault] = faultsAgainst(fields.vesselId, /\d/.test(id) ? id : '');
  if (fault) throw new FormatError(fault.message);
  return id;
}

export const readPort = (cell: Cell) => keyOf(cell).toUpperCase();

let countries: Map<string, string> | undefined;

function countriesByName(): Map<string, string> {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    // Withdrawn codes, such as DD, bear the names of today's countries.
    .filter((code) => new Intl.Locale(`und-${code}`).region === code);
  const names = ['en', 'zh'].flatMap((language) =>
    (['long', 'short'] as const).map((style) => new Intl.DisplayNames(language, { type: 'region', style })),
  );
  return new Map(codes.flatMap((code) => names.map((each) => [keyOf(each.of(code) ?? code), code] as const)));
}

/** A country's code, or its name in English or Chinese. */
export function readFlag(cell: Cell): string {
  const key = keyOf(cell);
  if (/^[a-z]{2}$/.test(key) && key !== 'uk') return key.toUpperCase();
  return (countries ??= countriesByName()).get(key) ?? String(cell);
}

const truths = thesaurus({ yes: 'true,yes,y,1,是,有,已签署,已签', no: 'false,no,n,0,否,无,未签署,未签' });

export function readBoolean(cell: Cell): boolean {
  if (truths('yes').includes(keyOf(cell)) || /^[✓✔√]$/.test(String(cell))) return true;
  if (truths('no').includes(keyOf(cell))) return false;
  throw new FormatError('must be yes or no');
}
