import { labelOf, vesselType } from '#events';
import { plain } from '../../cells/words.js';
import { FormatError } from '../../reading.js';
import type { Kind } from './kind.js';

/** The first that fits. A plain "tanker" is asked about, as her cargo decides her certificates. */
const TYPES: readonly (readonly [RegExp, string])[] = [
  [/ro[-/ ]?pax|(ro[-/ ]?ro|car).*(passenger|ferry)|passenger.*ro[-/ ]?ro|客滚|滚装客/, 'ro-ro-passenger'],
  [/\bpct?c\b|(car|vehicles?|truck) carrier|汽车(运输|滚装)?船/, 'vehicle-carrier'],
  [/ro[-/ ]?ro|滚装/, 'ro-ro-cargo'],
  [/passenger|cruise|客船|邮轮/, 'passenger'],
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

/** A fleet list. */
export const fleet: Kind = {
  stands: ['sold'],
  readers: {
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
    const { line } = entry;
    if (line.has('sold')) return (line.context.drop('ships that have left the fleet'), []);
    if (line.columns('lengthM').some(({ text }) => /\bloa\b|overall|总长/.test(text))) {
      line.note({
        en: 'the length overall stands in for the rule length, which is a little less.',
        zh: '以总长代替规范船长，后者略小。',
      });
    }
    return [entry];
  },
};
