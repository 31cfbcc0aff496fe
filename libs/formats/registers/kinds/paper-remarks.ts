import { looksLikeDate, orderShownBy, readMoment } from '../../cells/times.js';
import { plain } from '../../cells/words.js';
import { quoted } from '../../reading.js';
import type { Column } from '../../tables/columns.js';
import type { Line } from './line.js';

export const REMARKS = /^(remarks?|comments?|notes?|备注|说明|备注 remarks?|remarks? 备注)$/;

const ENDED =
  'suspended|withdrawn|revoked|cancell?ed(?! \\w*(survey|audit|visit))|invalid|not valid|暂停|撤销|吊销|作废|失效';
const EXTENDED = 'extended|extension( granted)?|ext\\b|展期|延期';
/** Said outright. "Extension requested" and "will be suspended" are not, and are asked about. */
const outright = (words: string) => new RegExp(`^((class|cert\\w*|validity) |已|证书已?)?(${words})`);
const HEDGE =
  /\b(request\w*|appl\w+|pending|if|unless|lifted|reinstated|restored|refused|rejected)\b|\?|申请|恢复|如/;
const DAY = /\d{1,4}(?:[-/.年]\d\d?[-/.月]|(?:st|nd|rd|th)?[- ]?[a-z]{3,9}[- ]?)\d{1,4}日?/g;
const UNTIL = /(\b(to|until|till|through)\b|[至到]) ?$/;

export interface Remark {
  readonly column: Column;
  readonly text: string;
  readonly day?: string;
}

/** Trackers keep in their remarks what has no column: that a paper is suspended, or extended to some day. */
export function remarksOn(line: Line): { ended?: Remark; extended?: Remark } {
  const found: { ended?: Remark; extended?: Remark } = {};
  for (const column of line.filled('remarks')) {
    const text = line.read(column, String)!;
    const words = plain(text);
    const days = [...words.matchAll(DAY)]
      .filter(([day]) => looksLikeDate(day))
      .map(({ 0: day, index }) => ({ day, isLast: UNTIL.test(words.slice(0, index)) }));
    const remark = (isLast: boolean): Remark => {
      const { day } = days.find((each) => each.isLast === isLast) ?? {};
      const read = () => day && line.read(column, () => readMoment(day, line.style.dateOrder).day);
      // A suspension holds now, whichever way its day is meant, and is not worth a question.
      const isInDoubt =
        !isLast && day && /^\d\d?\W\d/.test(day) && !(line.style.dateOrder ?? orderShownBy(day));
      return { column, text, day: isInDoubt ? undefined : read() };
    };
    const says = (what: string) => outright(what).test(words) && !HEDGE.test(words);
    if (says(ENDED)) found.ended = remark(false);
    else if (says(EXTENDED) && days.some(({ isLast }) => isLast)) found.extended = remark(true);
    else if (new RegExp(`suspen|${ENDED}`).test(words)) throw doubt(line, column, text);
    else if (/exten[ds]|[展延]期/.test(words) && line.filled('extendedTo').length === 0) {
      line.note({
        en: `${quoted(text)} was not taken as an extension. If one is granted, write "Extended to" and the day.`,
        zh: `${quoted(text)} 未按展期处理。如已获准，请写明“展期至”及日期。`,
      });
    }
  }
  return found;
}

const doubt = (line: Line, column: Column, text: string) =>
  line.refusal(
    column,
    {
      en: `${quoted(text)} could mean that this paper does not hold.`,
      zh: `${quoted(text)} 可能表示此证书已失效。`,
    },
    {
      option: 'value',
      heading: text,
      choices: [
        { value: `${text}=valid`, label: { en: 'She holds this paper now', zh: '船上现持有此证书' } },
        { value: `${text}=suspended`, label: { en: 'It is suspended or withdrawn', zh: '已暂停或撤销' } },
      ],
    },
  );
