import { labelOf, vesselType } from '#events';
import { looksLikeDate, readMoment } from '../../cells/times.js';
import { plain } from '../../cells/words.js';
import { FormatError, quoted } from '../../reading.js';
import { type Kind, withoutGaps } from './kind.js';
import type { Line } from './line.js';

/** The first that fits. A plain "tanker" is asked about, as her cargo decides her certificates. */
const TYPES: readonly (readonly [RegExp, string])[] = [
  [/\bmodu\b|\bdrill|(jack[- ]?up|semi[- ]?sub\w*) rig|钻井/, 'drilling-unit'],
  [/ro[-/ ]?pax|(ro[-/ ]?ro|car).*(passenger|ferry)|passenger.*ro[-/ ]?ro|客滚|滚装客/, 'ro-ro-passenger'],
  [/\bpct?c\b|(car|vehicles?|truck) carrier|汽车(运输|滚装)?船/, 'vehicle-carrier'],
  [/ro[-/ ]?ro|滚装/, 'ro-ro-cargo'],
  [/passenger|cruise|客[船轮]|邮轮/, 'passenger'],
  [/\b(lng|lpg|vlgc|gas)\b|液化/, 'gas-carrier'],
  [/\bchem|化学品/, 'chemical-tanker'],
  [
    /(oil|crude|products?|bitumen|asphalt|shuttle|bunker|[ml]r\d?).*tanker|\b(vlcc|suezmax|aframax)\b|油[船轮]/,
    'oil-tanker',
  ],
  [/barge|pontoon|驳/, 'pontoon'],
  [/\b(ahts|psv|osv)\b|supply|供应船/, 'offshore-supply'],
  [/\btug|towboat|pusher|拖[船轮]/, 'tug'],
  [/\bbulk|\bore carrier|capesize|\b(handy|supra|ultra|kamsar|newcastle)max|散货/, 'bulk-carrier'],
  [/container|集装箱/, 'container'],
  [
    /general cargo|dry cargo|multi-?purpose|\bmp[pv]\b|heavy[- ]lift|reefer|refrigerated|coaster|杂货|干货|多用途|冷藏/,
    'general-cargo',
  ],
  [/trawler|fishing|渔船/, 'fishing'],
  [/dredger|livestock|work ?boat|pilot|crew boat|ice ?breaker|yacht|挖泥|工程船/, 'other'],
];

const UNIT_KINDS: readonly (readonly [RegExp, string])[] = [
  [/jack[- ]?up|self[- ]elevating|自升/, 'self-elevating'],
  [/semi|column|半潜|柱稳/, 'column-stabilised'],
  [/ship|barge|钻井[船驳]/, 'surface'],
];
const HIGH_SPEED = /\bhsc\b|high[- ]speed|\bfast\b|hydrofoil|hovercraft|高速|水翼|气垫/;

const DOMESTIC = /^(domestic|national|home trade|cabotage|harbou?r|inland)\b|内贸|国内|沿海|遮蔽|内河/;
const INTERNATIONAL =
  /world|\b(international|int|ww|unrestricted|unlimited|global|ocean|deep ?sea)\b|外贸|国际|无限|远洋/;

/** A region's name says nothing of borders, so the conventions are taken to apply. */
function tradeIn(text: string, line: Line): string | undefined {
  if (INTERNATIONAL.test(plain(text))) return undefined;
  if (DOMESTIC.test(plain(text))) return 'domestic';
  const choices = ['domestic', 'international'].map((each) => ({
    value: `${text}=${each}`,
    label: labelOf(each)!,
  }));
  const message = {
    en: `a ship that trades ${quoted(text)} is taken to make international voyages.`,
    zh: `航区为 ${quoted(text)} 的船舶按国际航行处理。`,
  };
  return void line.note(message, { option: 'value', heading: text, choices });
}

/** A fleet list. */
export const fleet: Kind = {
  stands: ['sold'],
  needsOneOf: ['builtYear', 'keelLaidOn', 'deliveredOn'],
  onceRequired: ['keelLaidOn', 'lengthM', 'breadthM', 'depthM'],
  readers: {
    // The rough figures are kept only for want of the exact.
    builtYear(cell, line, usual) {
      if (line.filled('keelLaidOn').length > 0) return undefined;
      const years =
        looksLikeDate(cell) && !/\d{4}/.test(String(cell)) ? readMoment(cell, 'dmy').day : String(cell);
      // "1998/2012" was built in the one year and converted in the other.
      return Number(/(?<!\d)(18|19|20)\d\d(?!\d)/.exec(years)?.[0]) || usual(cell);
    },
    lengthOverallM: (cell, line, usual) => (line.filled('lengthM').length > 0 ? undefined : usual(cell)),
    trade(cell, line, usual) {
      const known = String(usual(cell));
      return /^(international|china-domestic)$/.test(known) ? known : tradeIn(String(cell), line);
    },
    // Tonnage has no fractions, so 59,500 needs no asking.
    grossTonnage: (cell, _, usual) =>
      usual(typeof cell === 'string' ? cell.replace(/^(\d\d?|[12]\d\d)[.,](\d{3})$/, '$1$2') : cell),
    type(cell, _, usual) {
      const type =
        vesselType.safeParse(usual(cell)).data ?? TYPES.find(([pattern]) => pattern.test(plain(cell)))?.[1];
      if (type) return type;
      const choices = vesselType.options.map((each) => ({
        value: `${cell}=${each}`,
        label: labelOf(each, 'type') ?? each,
      }));
      throw new FormatError(
        { en: `could be any of: ${vesselType.options.join(', ')}.`, zh: '不是可以确定的船舶类型。' },
        { option: 'value', heading: String(cell), choices, example: `${cell}=TYPE` },
      );
    },
  },

  events(entry) {
    const { line, data } = entry;
    if (line.has('sold')) return (line.context.drop('ships that have left the fleet'), []);
    const lacking = fleet
      .onceRequired!.filter((field) => data[field] === undefined)
      .map((field) => labelOf(field)!);
    if (lacking.length > 0) {
      line.note({
        en: `not given: ${lacking.map(({ en }) => en).join(', ')}. A rule that turns on one will ask for it.`,
        zh: `未提供：${lacking.map(({ zh }) => zh).join('、')}。需要这些资料的规则会提示补充。`,
      });
    }
    const typeText = plain(line.text('type') ?? '');
    if (HIGH_SPEED.test(typeText) && !data.highSpeed) {
      line.note({
        en: 'a high-speed craft is judged as an ordinary ship until her hull form and speed are added to her registration.',
        zh: '在船舶登记中补充高速船的船型和航速之前，按常规船舶评定。',
      });
    }
    const unitKind =
      data.unitKind ??
      (data.type === 'drilling-unit' ? UNIT_KINDS.find(([words]) => words.test(typeText))?.[1] : undefined);
    const trade = data.trade === 'domestic' && data.flag === 'CN' ? 'china-domestic' : data.trade;
    return [{ type: entry.type, data: withoutGaps({ ...data, trade, unitKind }) }];
  },
};
