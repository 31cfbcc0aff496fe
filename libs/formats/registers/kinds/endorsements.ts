import { labelOf } from '#events';
import { fieldsOf } from '../../cells/field.js';
import { isoOf, looksLikeDate } from '../../cells/times.js';
import { readValue } from '../../cells/values.js';
import { keyOf } from '../../cells/words.js';
import { quoted } from '../../reading.js';
import { atStartOf, type Entry, type Made, textOf } from './kind.js';
import type { Remark } from './paper-remarks.js';

const NOT_OF_A_DAY = '(?!.*\\b(place|port|by|surveyor|window|range|from|to)\\b)';
const heldOn = (words: string) => new RegExp(`^${NOT_OF_A_DAY}.*(${words})`);

/** What a list of certificates keeps beside each one's own dates. */
export const endorsementRoles = {
  extendedOn: /^extended on$|^(date of )?extension granted|^展期日期$/,
  ground: /\bground\b|(reason|basis).*exten|exten.*(reason|basis)|展期(理由|原因)/,
  extendedTo: /\bexten(ded|sion)\b|[展延]期至?/,
  withdrawnOn: /(withdrawn|suspended|revoked|cancell?ed) (on|date)|date (withdrawn|suspended)|撤销日期/,
  window: /\b(window|range)\b|窗口/,
  nextDue: /^(?!.*\bdays\b).*(\b(next|due)\b|下次|应检)/,
  intermediate: heldOn('intermediate(?!.*annual)(?<!annual.*)|中间检验|中检|中间审核'),
  renewal: heldOn('last (renewal|special)|上次(换证|特检)'),
  annual: heldOn(
    'annual|periodical|endorse|last (survey|audit|verification)|年度(检验|审核|签注)|年检|签注|上次检验',
  ),
};

const SURVEYS = { annual: 'annual', intermediate: 'intermediate', renewal: 'renewal' } as const;
/** Where an annual endorsement is not simply an annual survey. */
const BY_WINDOW = /^(safety-radio|safety-equipment|cargo-ship-safety|smc|issc|mlc)$/;

export function endorsementsOf(entry: Entry, isSurveyed: boolean): Made[] {
  const { line, data } = entry;
  const made = Object.entries(SURVEYS).flatMap(([role, kind]) =>
    line.filled(role).map((column): Made => {
      const completedOn = line.day(column)!;
      if (Date.parse(completedOn) > (line.context.now ?? Date.now()) + DAY_MS) {
        const choices = [
          { value: `${column.heading}=nextDue`, label: { en: 'It holds due dates', zh: '此列是到期日' } },
        ];
        const message = {
          en: `${quoted(column.heading)} is in the future, so that survey has not been held.`,
          zh: `${quoted(column.heading)} 的日期尚未到来，该检验并未进行。`,
        };
        throw line.refusal(column, message, { option: 'column', heading: column.heading, choices });
      }
      const isPlainly =
        /annual|年度|年检/.test(column.text) && !/intermediate|periodical|中间/.test(column.text);
      const survey =
        kind !== 'annual' || (isPlainly && !BY_WINDOW.test(String(data.certificate))) ? kind : 'endorsement';
      return {
        type: 'survey.completed',
        occurredAt: atStartOf(completedOn),
        data: { certificate: data.certificate, survey, completedOn },
        column,
      };
    }),
  );
  checkNextDue(entry, isSurveyed);
  // Lists often repeat the day of issue there until the first survey comes.
  return isSurveyed ? made.filter((each) => each.data.completedOn !== data.issuedOn) : [];
}

const DAY_MS = 86_400_000;
const YEAR_DAYS = 365.25;
const WINDOW_DAYS = 93;

/** Windows are worked out from the expiry date. A due date that fits none of them is something that would be missed. */
function checkNextDue({ line, data }: Entry, isSurveyed: boolean): void {
  for (const column of line.filled('nextDue')) {
    const due =
      line.read(column, looksLikeDate) && /^[^~]{6,20}$/.test(line.read(column, String)!)
        ? line.day(column)
        : undefined;
    const daysEarly = (Date.parse(String(data.expiresOn)) - Date.parse(due ?? '')) / DAY_MS;
    if (due === undefined) continue;
    const offAnniversary = Math.abs(daysEarly - Math.round(daysEarly / YEAR_DAYS) * YEAR_DAYS);
    const isIntermediate =
      /^(smc|issc|mlc)$/.test(String(data.certificate)) && daysEarly > 729 && daysEarly < 1098;
    if (daysEarly <= WINDOW_DAYS || (isSurveyed && (offAnniversary <= WINDOW_DAYS || isIntermediate)))
      continue;
    const choices = [
      ...(line.columns('expiresOn').length === 0
        ? [{ value: `${column.heading}=expiresOn`, label: labelOf('expiresOn')! }]
        : []),
      { value: `${column.heading}=`, label: { en: 'Go by the expiry dates alone', zh: '仅按到期日推算' } },
    ];
    const message = {
      en: `${quoted(column.heading)} is ${due}, which fits neither the expiry date nor a survey window that follows from it. Check both dates.`,
      zh: `${quoted(column.heading)} 为 ${due}，与到期日及由其推算的检验窗口均不符。请核对这两个日期。`,
    };
    throw line.refusal(column, message, { option: 'column', heading: column.heading, choices });
  }
}

const GROUND = fieldsOf('certificate.extended').find(({ name }) => name === 'ground')!;

/** An extension of a paper that has no surveys is only a later expiry, and is written into its data. */
export function extensionOf({ line, data, occurredAt }: Entry, isSurveyed: boolean, remark?: Remark): Made[] {
  const [own] = line.filled('extendedTo');
  const column = own ?? remark?.column;
  const saysNo = line.read(own, (cell) => /^(no?|否|无)$/.test(keyOf(cell)));
  const until = saysNo ? undefined : (line.day(own) ?? remark?.day);
  // A remark may be left over from the paper before.
  if (!own && String(until) < String(data.expiresOn)) return [];
  if (until === undefined || until === data.expiresOn) return [];
  if (!isSurveyed) return ((data.expiresOn = until), []);
  const ground =
    line.read(line.filled('ground')[0], (cell) => readValue(cell, GROUND, line.style)) ??
    (data.term === 'interim'
      ? 'interim-prolonged'
      : (line.context.options.set?.find(([name]) => name === 'ground')?.[1] ?? 'not-stated'));
  if (ground === 'not-stated') {
    line.note({
      en: 'an extension with no ground counts for up to five months, and shows as not known until its ground is given, in a column "Ground" or on her page.',
      zh: '未注明理由的展期最多按五个月计，在“展期理由”列或船舶页面补充理由之前显示为未知。',
    });
  }
  // With no day of its own, it follows the certificate at once.
  const [granted, issued] = [
    line.day(line.filled('extendedOn')[0]),
    occurredAt ?? (data.issuedOn ? atStartOf(data.issuedOn) : undefined),
  ];
  const at = granted ? atStartOf(granted) : issued && isoOf(Date.parse(issued) + 1000);
  return [
    {
      type: 'certificate.extended',
      occurredAt: at,
      data: { certificate: data.certificate, ground, until },
      column,
      timeless: true,
    },
  ];
}

/** One that is said to be suspended, but not since when, is so from the day of import. */
export function withdrawalOf({ line, data }: Entry, isPast: boolean, remark?: Remark): Made[] {
  const [column] = line.filled('withdrawnOn');
  const said = line.statuses.find(({ status }) => status === 'ended') ?? remark;
  const day = line.day(column) ?? remark?.day;
  if (!day && (!said || isPast)) return [];
  if (!day) {
    line.note({
      en: `a paper marked ${quoted(said!.text)} is out of force from the day of import. For an earlier day, add a column "Withdrawn on".`,
      zh: `标为 ${quoted(said!.text)} 的证书自导入之日起失效。如更早失效，请增加“撤销日期”列。`,
    });
  }
  const words = (column && line.text('status')) ?? said?.text ?? column!.heading;
  // With no day, only its paper tells it from the last time that she was suspended.
  const reason = day
    ? words
    : `${words} (the paper of ${textOf(data.issuedOn ?? data.expiresOn) || 'no date'})`;
  return [
    {
      type: 'certificate.withdrawn',
      occurredAt: day && atStartOf(day),
      data: { certificate: data.certificate, reason },
      column: column ?? said?.column,
      ofToday: !day,
    },
  ];
}
