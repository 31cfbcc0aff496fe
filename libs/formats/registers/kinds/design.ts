import { catalogue } from '#events';
import type { Cell } from '../../cells/cell.js';
import { unwrapped } from '../../cells/values.js';
import { plain, withoutBrackets } from '../../cells/words.js';
import { quoted } from '../../reading.js';
import { type Kind, textOf } from './kind.js';
import type { Line } from './line.js';

/** `Class 3, 4.1 and 8`, or `1.1 to 1.6`. What is no class is left for the schema to refuse. */
function classesIn(cell: Cell): string[] {
  const text = String(cell).normalize('NFKC').toUpperCase();
  if (/^(NONE|NIL|NO|-|无)$/.test(text)) return [];
  return text
    .replace(/\b1\.1 ?(-|–|TO|至) ?1\.6/, '1')
    .split(/CLASS(?:ES)?|AND|[\s,;/&()+、第类项和]+/)
    .filter(Boolean);
}

export const spaces: Kind = { readers: { permittedClasses: classesIn } };

const oneClass = (cell: Cell) => classesIn(cell).join(', ') || undefined;

export const dangerousGoods: Kind = { readers: { imdgClass: oneClass, subsidiary: oneClass } };

/** Each must be the whole name, so that a lifeboat's davit is not taken for a lifeboat. */
const ITEMS = {
  liferaft: /^((inflatable|davitlaunched|throwover(board)?)*(life)?rafts?|(气胀式?|抛投式|吊放式)*救生筏)$/,
  'free-fall-lifeboat': /^(freefall(life)?boats?|自由降落式?救生艇)$/,
  lifeboat: /^((totally|partially)?(enclosed)?lifeboats?(rescueboat)?|(全?封闭式)?救生艇(兼救助艇)?)$/,
  'rescue-boat': /^((fast)?rescueboats?|frb|frc|mobboat|(快速)?救助艇)$/,
  'locating-device': /^((ais|radar)?sarts?|radartransponders?|(搜救)?雷达应答器|搜救定位装置)$/,
};

const NUMBERS_AND_SIDES = /\b(no|nr|port|stbd|starboard|ps|sb|fwd|forward|aft|side)\b|[左右]舷|号|[^\p{L}]/gu;

function itemCalled(cell: Cell): string | undefined {
  const name = withoutBrackets(String(cell)).replace(NUMBERS_AND_SIDES, '');
  return Object.entries(ITEMS).find(([, pattern]) => pattern.test(name))?.[0];
}

const SIDES = {
  port: /\b(port|ps)\b|^p$|左/,
  starboard: /\b(starboard|stbd|stb|sb)\b|^s$|右/,
  end: /\b(fwd|forward|aft|bow|stern|fo.?c.?s.?le|forecastle)\b|[首艏尾艉]/,
};

/** Nothing, for a place that is on both sides or on neither. */
function sideIn(text: string): string | undefined {
  const [port, starboard, end] = Object.values(SIDES).map((pattern) => pattern.test(plain(text)));
  if (/\bp ?[/&+] ?s\b/.test(plain(text)) || (port && starboard)) return undefined;
  return port ? 'port' : starboard ? 'starboard' : end ? 'end' : undefined;
}

const UNJUDGED = '(not judged)';

const writtenItem = (line: Line) =>
  line.read(line.mapping.bound.find(({ field }) => field.path === 'item')?.column, (cell) =>
    unwrapped(String(cell)),
  ) ?? '';

export const outfit: Kind = {
  readers: {
    item(cell, _, usual) {
      const known = catalogue['outfit.declared'].data;
      return [usual(cell), itemCalled(cell)].find((item) => known.safeParse({ item }).success) ?? UNJUDGED;
    },
    side: (cell, _, usual) => sideIn(String(cell)) ?? (usual(cell) === 'end' ? 'end' : undefined),
    unit: (cell, _, usual) =>
      /^(pcs?|sets?|ea|nos?|[只具个套艘台])\.?$/.test(plain(cell)) ? undefined : usual(cell),
  },
  // Two rows of rafts on one side are two lots, and the second must not replace the first.
  together(entries) {
    const seen = new Map<string, number>();
    for (const { vessel, occurredAt, data, line } of entries) {
      const written = writtenItem(line);
      const side = data.side ?? sideIn(written);
      if (side) data.side = side;
      if (data.unit === undefined && /\d/.test(written)) data.unit = written;
      const name = textOf(data.unit ?? data.side);
      const key = JSON.stringify([vessel, occurredAt, data.item, name]);
      const count = (seen.get(key) ?? 0) + 1;
      seen.set(key, count);
      if (count > 1) data.unit = `${name} (${count})`.trim();
    }
  },
  events(entry) {
    if (entry.data.item !== UNJUDGED) return [entry];
    const name = quoted(writtenItem(entry.line));
    entry.line.note({
      en: `${name} is no item that the rules count, and was left out.`,
      zh: `${name} 不是规则核查的设备，未记录。`,
    });
    return [];
  },
};
