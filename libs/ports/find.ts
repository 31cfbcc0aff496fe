import { countryName, countryOf, spellingsOf } from './countries.js';
import { type Port, portOf, ports } from './list.js';
import common from './names.json' with { type: 'json' };
import { bareKeyOf, keyOf, wordsOf } from './spelling.js';

type Names = [locode: string, en: string[], zh: string[]];

/** Two codes nearer than this under one name are one port. */
const TWINS_DEG = 0.75;

const commonNames = new Map((common.names as Names[]).map(([locode, en, zh]) => [locode, { en, zh }]));

function namesOf({ locode, name, also = '' }: Port): string[] {
  const { en = [], zh = [] } = commonNames.get(locode) ?? {};
  const listed = [name, also].flatMap((each) => [each, each.split(',')[0]!, ...each.split(/[()/]/)]);
  return [...en, ...zh, ...listed].filter((each) => each.trim());
}

function indexBy(key: (name: string) => string): Map<string, Port[]> {
  const index = new Map<string, Port[]>();
  for (const port of ports) {
    for (const each of new Set(namesOf(port).map(key))) index.set(each, [...(index.get(each) ?? []), port]);
  }
  return index;
}

let built: Record<'exact' | 'bare', Map<string, Port[]>> & { countries: Map<string, string> };

const indexes = () =>
  (built ??= {
    exact: indexBy(keyOf),
    bare: indexBy(bareKeyOf),
    countries: spellingsOf([...new Set(ports.map(({ locode }) => countryOf(locode)))]),
  });

const areNear = (a: Port, b: Port) => Math.hypot(a.lat - b.lat, a.lon - b.lon) < TWINS_DEG;

/** Whether two codes name one port, as CNSHA and CNSGH do. */
export function isSamePort(a: string, b: string): boolean {
  const [one, other] = [portOf(a), portOf(b)];
  if (a === b || !one || !other) return a === b;
  const keys = namesOf(one).map(bareKeyOf);
  return areNear(one, other) && namesOf(other).some((name) => keys.includes(bareKeyOf(name)));
}

/** A port that fleets know by this name outranks a village of the same, and a port stands once for its twins. */
function likeliest(found: readonly Port[], name: string): Port[] {
  const known = found.filter(({ locode }) => {
    const { en = [], zh = [] } = commonNames.get(locode) ?? {};
    return [...en, ...zh].some((each) => bareKeyOf(each) === bareKeyOf(name));
  });
  if (known.length > 0) return known;
  return found.filter((port, index) => !found.slice(0, index).some((earlier) => areNear(port, earlier)));
}

function named(name: string, country?: string): Port[] {
  const { exact, bare } = indexes();
  const within = (found: Port[] = []) => found.filter(({ locode }) => locode.startsWith(country ?? ''));
  const found = within(exact.get(keyOf(name)));
  return likeliest(found.length > 0 ? found : within(bare.get(bareKeyOf(name))), name);
}

/** "Brest, France", "Brest (FR)" or "法国布雷斯特". */
function namedWithCountry(text: string): Port[] {
  const words = /\p{Script=Han}/u.test(text) ? [...keyOf(text)] : wordsOf(text);
  for (let cut = 1; cut < words.length; cut += 1) {
    const [head, tail] = [words.slice(0, cut), words.slice(cut)];
    for (const [name, hint] of [[head, tail] as const, [tail, head] as const]) {
      const country = indexes().countries.get(hint.join(''));
      const found = country ? named(name.join(/\p{Script=Han}/u.test(text) ? '' : ' '), country) : [];
      if (found.length > 0) return found;
    }
  }
  return [];
}

/** "Rotterdam (NLRTM)", or "上海 Shanghai": parts that all name the same port. */
function namedTwice(text: string): Port[] {
  const parts = text
    .split(/[()（）/,，]| - |(?<=\p{Script=Han})\s*(?=[a-z])|(?<=[a-z])\s*(?=\p{Script=Han})/iu)
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length !== 2) return [];
  const [first, second] = parts.map((part) => (portOf(part) ? [portOf(part)!] : named(part)));
  const [chosen, other] = portOf(parts[1]!) ? [second!, first!] : [first!, second!];
  return chosen.filter((port) => other.some(({ locode }) => isSamePort(locode, port.locode)));
}

export interface FoundPort {
  /** Absent where the text names no port, or several. */
  readonly locode?: string;
  /** What it may mean, where that is not certain. */
  readonly candidates: readonly Port[];
}

/**
 * The port that a person means by a code or a name. The list lacks the smaller ports, so five capitals
 * that begin with a country and are no port's name are taken as a code.
 */
export function findPort(text: string): FoundPort {
  const written = text.normalize('NFKC').trim();
  const code = /^[a-z]{2}[ -]?[a-z0-9]{3}$/i.test(written) ? written.replace(/[ -]/, '').toUpperCase() : '';
  const isCapitals = written === written.toUpperCase();
  if (portOf(code) && isCapitals) return { locode: code, candidates: [] };
  for (const lookUp of [named, namedWithCountry, namedTwice]) {
    const found = lookUp(written);
    if (found.length === 1) return { locode: found[0]!.locode, candidates: [] };
    if (found.length > 1) return { candidates: found };
  }
  const isWord = !isCapitals && !/^[a-z0-9]+$/.test(written);
  const isCountry = code !== '' && countryName(countryOf(code), 'en') !== countryOf(code);
  if (portOf(code) || (isCountry && !isWord)) return { locode: code, candidates: [] };
  return { candidates: searchPorts(written.split(/[,，(（]/)[0]!, 5) };
}

/** Ports for a pick list: whole names before their beginnings, and the well known before the rest. */
export function searchPorts(text: string, limit = 10): Port[] {
  const key = keyOf(text);
  if (key === '') return [];
  const ranks = new Map<Port, number>();
  const offer = (port: Port, rank: number) =>
    ranks.set(port, Math.min(ranks.get(port) ?? Infinity, rank + (commonNames.has(port.locode) ? 0 : 1.5)));
  for (const [name, found] of indexes().exact) {
    const at = name.indexOf(key);
    if (at >= 0) for (const port of found) offer(port, name === key ? 0 : at === 0 ? 1 : 3);
  }
  for (const port of ports) {
    if (port.locode.toLowerCase().startsWith(key)) offer(port, key.length === 5 ? -2 : 2);
  }
  for (const port of namedWithCountry(text)) offer(port, 0);
  return [...ranks.keys()].sort((a, b) => ranks.get(a)! - ranks.get(b)!).slice(0, limit);
}

/** "Brest, France", under the name that it has today. */
export function portLabel({ locode, name, also }: Port): { en: string; zh: string } {
  const { en = [], zh = [] } = commonNames.get(locode) ?? {};
  const [english, country] = [en[0] ?? also ?? name, countryOf(locode)];
  return {
    en: `${english}, ${countryName(country, 'en')}`,
    zh: `${zh[0] ?? english}（${countryName(country, 'zh')}）`,
  };
}
