import { keyOf, plain, thesaurus } from '../cells/words.js';
import { FormatError, quoted } from '../reading.js';
import type { Figures } from './axes.js';

const MARKS = ['tropical', 'summer', 'winter', 'winter-north-atlantic', 'P1', 'P2', 'P3', 'fresh'];

const wordsFor = thesaurus({
  tropical: 'tropical,tropic,t,r,热带',
  summer: 'summer,s,x,夏季',
  winter: 'winter,w,d,冬季',
  'winter-north-atlantic': 'winter north atlantic,wna,bdd,北大西洋冬季',
  P1: 'p1,c1',
  P2: 'p2,c2',
  P3: 'p3,c3',
  fresh:
    'fresh,fresh water,summer fresh,summer fresh water,f,fw,tropical fresh,tropical fresh water,tf,q,rq,淡水,夏季淡水,热带淡水',
});

/** A row of load lines, by its mark's name or letters. Those for fresh water are left out: the allowance is worked. */
export function markIn(row: Figures): Figures[] {
  const text = plain(String(row.mark)).replace(/\(.*\)|load ?line|mark|载重线/g, '');
  const key = keyOf(text);
  const bare = key.replace(/timber|lumber|木材|^l(?=\w{1,3}$)/, '');
  const mark = MARKS.find((each) => wordsFor(each).includes(bare));
  if (mark) return mark === 'fresh' ? [] : [{ ...row, mark, ...(bare !== key && { timber: true }) }];
  const heading = String(row.mark);
  throw new FormatError(
    { en: `${quoted(heading)} is not a load line that is known.`, zh: `无法识别载重线 ${quoted(heading)}。` },
    {
      option: 'value',
      heading,
      choices: MARKS.map((each) => ({ value: `${heading}=${each}`, label: each })),
    },
  );
}
