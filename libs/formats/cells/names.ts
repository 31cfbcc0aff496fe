import { faultsAgainst, fields } from '#events';
import { findPort, portLabel } from '#ports';
import type { Cell } from './cell.js';
import { FormatError } from './fault.js';
import { keyOf, plain, thesaurus, withoutBrackets } from './words.js';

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

/** M/V, MT and their like. */
export const SHIP_PREFIX = /^(?:m[./ ]?[vts]|s[./]s|f[./]v|tug)(?:\. ?| )/;

const shipKeyOf = (name: Cell) =>
  keyOf(
    plain(name)
      .replace(SHIP_PREFIX, '')
      .replace(/轮["”]?$/, ''),
  );

/** The vessels of this name, with or without M/V. */
export function vesselsNamed(name: Cell, fleet?: Fleet): string[] {
  const by = (key: (name: Cell) => string) => {
    const wanted = key(name);
    return fleet?.vessels.filter((each) => wanted !== '' && key(each.name ?? '') === wanted) ?? [];
  };
  const exactly = by(keyOf);
  return (exactly.length > 0 ? exactly : by(shipKeyOf)).map(({ vessel }) => vessel);
}

export const isVesselId = (id: string) => fields.vesselId.safeParse(id).success;

/** An IMO or official number, alone or beside a name; or, where the fleet is known, the name of one of its vessels. */
export function readVessel(cell: Cell, fleet?: Fleet): string {
  const digits = digitsOf(cell).replace(/^IMO(NO|NUMBER)?[:#]?/, '');
  const id = /\p{L}{3}.*[ (/-](\d{7})\)?$/u.exec(plain(cell))?.[1] ?? digits;
  const named = /^\d+$/.test(id) ? [] : vesselsNamed(cell, fleet);
  if (named.length === 1) return named[0]!;
  // "Hai Yun 8" would pass for an official number, but for its spaces and its few digits.
  const isNumber = /^\d+$|^[A-Z]{2}.*\d{3}/.test(id) || /^[A-Z]{2}[A-Z]*\d[A-Z\d]*$/.test(String(cell));
  if (!isNumber || (SHIP_PREFIX.test(plain(cell)) && /\p{L}{4}/u.test(id)))
    throw unknownShip(String(cell), fleet, named);
  const [fault] = faultsAgainst(fields.vesselId, id);
  if (fault) throw new FormatError({ en: fault.message, zh: fault.messageZh ?? fault.message });
  return id;
}

/** Asks which ship a name means. */
export function unknownShip(name: string, fleet?: Fleet, among: readonly string[] = []): FormatError {
  const vessels = fleet?.vessels.filter(({ vessel }) => among.length === 0 || among.includes(vessel));
  const choices = vessels?.map((each) => ({
    value: `${name}=${each.vessel}`,
    label: `${each.name ?? ''} ${each.vessel}`.trim(),
  }));
  const message =
    among.length > 0
      ? { en: 'is the name of several ships.', zh: '是多艘船舶的船名。' }
      : {
          en: 'is no IMO or official number, nor the name of a ship that is known. If she is new, import the fleet list first.',
          zh: '不是 IMO 编号或船舶识别号，也不是已知船舶的船名。如为新船，请先导入船队清单。',
        };
  return new FormatError(message, {
    option: 'value',
    heading: name,
    choices,
    example: among.length > 0 ? undefined : `${name}=IMO_NUMBER`,
  });
}

/** A UN/LOCODE, or a port's name in English or Chinese. */
export function readPort(cell: Cell): string {
  const text = String(cell).slice(0, 200);
  const { locode, candidates } = findPort(text);
  const off = text.replace(/[\s(,-]+(opl|o\.p\.l\.?|anchorage|anch\.?|roads|outer anchorage)\)?$|锚地$/i, '');
  const sure = locode ?? (off === text ? undefined : findPort(off).locode);
  if (sure) return sure;
  const choices = candidates.map((port) => ({ value: `${text}=${port.locode}`, label: portLabel(port) }));
  throw new FormatError(
    {
      en: 'is not a UN/LOCODE, nor the name of just one port.',
      zh: '不是 UN/LOCODE，也不能确定是哪个港口。',
    },
    { option: 'value', heading: text, choices, example: choices.length > 0 ? undefined : `${text}=LOCODE` },
  );
}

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

const registries = thesaurus({
  MH: 'marshall is,marshall isl,rmi',
  HK: 'hong kong china,hksar,香港',
  KR: 'korea,republic of korea',
  CN: "prc,pr china,people's republic of china",
  TR: 'turkey',
  PT: 'madeira',
  NO: 'nis',
  DK: 'dis',
});

/** A country's code, or its name in English or Chinese. */
export function readFlag(cell: Cell): string {
  const key = keyOf(cell);
  if (/^[a-z]{2}$/.test(key) && key !== 'uk') return key.toUpperCase();
  const byName = (countries ??= countriesByName());
  const registry = ['MH', 'HK', 'KR', 'CN', 'TR', 'PT', 'NO', 'DK'].find((code) =>
    registries(code).includes(key),
  );
  return (
    byName.get(key) ??
    registry ??
    byName.get(
      keyOf(withoutBrackets(String(cell)).replace(/^(the )?(republic of )?| and (?=barbuda|the gren)/g, '')),
    ) ??
    String(cell)
  );
}

const truths = thesaurus({ yes: 'true,yes,y,1,是,有,已签署,已签', no: 'false,no,n,0,否,无,未签署,未签' });

export function readBoolean(cell: Cell): boolean {
  if (truths('yes').includes(keyOf(cell)) || /^[✓✔√]$/.test(String(cell))) return true;
  if (truths('no').includes(keyOf(cell))) return false;
  throw new FormatError({ en: 'must be yes or no', zh: '应为“是”或“否”' });
}
