import type { Cell } from '../../cells/cell.js';
import { looksLikeDate } from '../../cells/times.js';
import { plain } from '../../cells/words.js';

const WORDS = {
  skip: 'skip|superseded|replaced|old|duplicate|not (applicable|required)|n a|不适用|已换发|已替换',
  missed:
    'cancell?ed|not (done|held|carried out|completed|delivered)|missed|aborted|no|n|✗|✘|×|未(完成|举行|进行|做)|已?取消|否',
  planned:
    'p|plan|planned|scheduled|upcoming|tb[acd]|to do|postponed|rescheduled|deferred|ordered|nominated|booked|计划中?|待定|待办|推迟|延期|○|△',
  pending: 'pending|draft|awaited|applied( for)?|办理中',
  done: 'done|complete|completed|held|conducted|performed|carried out|actual|a|yes|y|true|ok|sat|satisfactory|passed|credited|delivered|received|paid|invoiced|confirmed|approved|verified|submitted|final|closed( out)?|rectified|cleared|✓|✔|√|●|已?完成|已(举行|交付|纠正|关闭|整改)|实际|合格|是',
  valid:
    'valid|current|active|at sea|underway|laden|ballast|on hire|in (use|port|force|date|order|service|operation|management)|issued|renewed|endorsed|on ?board|original|trading|owned|managed|permanent|full( term)?|good|green|not due|有效|正常|在用|营运中?|长期',
  due: '(over ?)?due( soon| in.*)?|expir(ing|es)( soon| in.*)?|(to )?renew( soon)?|renewal due|(in )?window( open)?|warning|amber|yellow|-?\\d+( days?.*)?|即将到期|临期|逾期|超期',
  expired: 'expired|lapsed|red|已?过期|已到期',
  open: 'open|outstanding|in progress|ongoing|未(纠正|关闭|整改)|整改中',
  interim: 'interim|provisional|临时',
  'short-term': 'short term|conditional|短期',
  extended: 'extended|已?展期',
  ended:
    'withdrawn|(class )?suspended|revoked|invalid|(not|no longer) valid|void|作废|已?撤销|暂停|吊销|失效',
  sold: 'sold|scrapped|recycled|redelivered|left( the)? fleet|已出售|已拆解',
};

export type Status = keyof typeof WORDS | 'unknown';

const PATTERNS = Object.entries(WORDS).map(
  ([status, words]) => [status as Status, new RegExp(`^(${words})$`)] as const,
);

/** What a word in a column of statuses means. Only whole cells count: "not valid" is not "valid". */
export function statusOf(cell: Cell): Status {
  if (looksLikeDate(cell)) return 'unknown';
  const find = (text: string) => {
    const words = text.replace(/[\s_./!-]+/g, ' ').trim();
    return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
  };
  // A reason may follow a status that keeps the row out, as in "Cancelled: bad weather".
  const first = find(plain(cell).split(/ - |[(:,;]| due to /)[0]!);
  return (
    find(plain(cell)) ?? (first && ['missed', 'planned', 'skip', 'ended'].includes(first) ? first : 'unknown')
  );
}
