import { labelOf, paperNamed, serviceNamed } from '#events';
import type { Cell } from '../../cells/cell.js';
import { plain, withoutBrackets } from '../../cells/words.js';
import { quoted } from '../../reading.js';
import { endorsementRoles, endorsementsOf, extensionOf, withdrawalOf } from './endorsements.js';
import { type Data, type Entry, type Kind, type Made, textOf, withoutGaps } from './kind.js';
import type { Line } from './line.js';
import { REMARKS, remarksOn } from './paper-remarks.js';
import { statusOf } from './status.js';

const NO_EXPIRY =
  /^(permanent|perm\.?|indefinite|life ?(time|long)|no exp\w*\.?( date)?|non[- ]?expiring|unlimited|perpetual|no expiry|none|not applicable|n\.?a\.?|长期(有效)?|永久(有效)?|无期限)$/;
const DAY_MS = 86_400_000;

/** Papers that a later one in the same sheet follows. What is said of them must not end that one. */
const replaced = new WeakSet<Entry>();

const isAwaited = (cell: Cell) => ['planned', 'pending'].includes(statusOf(cell));

/** A list of certificates. One row may also hold endorsements, an extension or a withdrawal, or be a service. */
export const certificates: Kind = {
  roles: { remarks: REMARKS, ...endorsementRoles },
  knows: { certificate: (text) => paperNamed(text).kind !== undefined },
  needsOneOf: ['expiresOn', 'annual'],
  stands: ['due', 'expired', 'interim', 'short-term', 'extended', 'ended', 'missed', 'planned', 'pending'],
  readers: {
    expiresOn: (cell, _, usual) => (NO_EXPIRY.test(plain(cell)) || isAwaited(cell) ? undefined : usual(cell)),
  },

  together(entries) {
    const paperOf = ({ vessel, data }: Entry) => `${vessel} ${textOf(data.certificate)}`;
    const dayOf = ({ data }: Entry) => textOf(data.issuedOn ?? data.expiresOn);
    const latest = new Map<string, string>();
    for (const entry of entries)
      if (dayOf(entry) > (latest.get(paperOf(entry)) ?? '')) latest.set(paperOf(entry), dayOf(entry));
    for (const entry of entries) if (dayOf(entry) < (latest.get(paperOf(entry)) ?? '')) replaced.add(entry);
  },

  events(entry) {
    const { line, data } = entry;
    if (typeof data.certificate !== 'string') return [entry];
    const written = line.text('certificate') ?? data.certificate;
    const paper = paperNamed(written);
    if (line.read(line.filled('expiresOn')[0], isAwaited)) {
      line.note({
        en: `${quoted(written)} has no expiry date yet, and was left out.`,
        zh: `${quoted(written)} 尚无到期日，未读取。`,
      });
      return [];
    }
    const service = paper.kind ? undefined : serviceNamed(written);
    if (service?.kind && (data.issuedOn ?? data.expiresOn)) return [asService(data, service)];

    const endorsements = endorsementsOf(entry, paper.surveyed);
    const saysNoExpiry = line.columns('expiresOn').some(({ index }) => {
      const cell = plain(line.table.meant(line.row.cells[index]) ?? '');
      return NO_EXPIRY.test(cell) || cell === 'n/a';
    });
    const isUndated = data.issuedOn === undefined && data.expiresOn === undefined;
    if (isUndated && !(line.filled('expiresOn').length > 0 || (paper.permanent && data.certificateNumber))) {
      if (endorsements.length === 0)
        line.note({
          en: `${quoted(written)} has no dates, and was left out.`,
          zh: `${quoted(written)} 没有日期，未读取。`,
        });
      return endorsements;
    }
    if (!paper.kind) noteUnknown(line, written);
    const term =
      data.term ??
      (paper.surveyed ? paper.term : undefined) ??
      [...line.statuses.map(({ status }) => status), ...line.row.cells.map(statusOf)].find(
        (status) => status === 'interim' || status === 'short-term',
      );
    const noExpiry =
      data.noExpiry ?? (saysNoExpiry && !paper.permanent && !paper.surveyed ? true : undefined);
    const issued = withoutGaps({ ...data, term, noExpiry });
    const occurredAt = entry.occurredAt ?? knownFrom(data, endorsements);
    const { extended, ended } = remarksOn(line);
    const later = [
      ...extensionOf({ ...entry, occurredAt, data: issued }, paper.surveyed, extended),
      ...withdrawalOf(entry, hasRunOut({ ...entry, data: issued }) || replaced.has(entry), ended),
    ];
    assertStatusFits({ ...entry, data: issued }, extended !== undefined);
    return [
      { type: 'certificate.issued', occurredAt, data: issued, timeless: true },
      ...endorsements,
      ...later,
    ];
  },
};

/** The first window closes fifteen months after the issue at the latest. */
const FIRST_WINDOW_MS = 458 * DAY_MS;

/**
 * A list that gives only the last endorsement says nothing of the windows before it. The paper is put on record
 * with that endorsement, so that they do not show as missed.
 */
function knownFrom({ issuedOn }: Data, endorsements: readonly Made[]): string | undefined {
  const [first] = endorsements
    .map(({ occurredAt }) => occurredAt!)
    .filter((at) => at > String(issuedOn))
    .sort();
  return first && Date.parse(first) - Date.parse(String(issuedOn)) > FIRST_WINDOW_MS ? first : undefined;
}

function asService(
  { issuedOn, expiresOn, issuedBy }: Data,
  { service, unit }: { service: string; unit?: string },
): Made {
  const data = { service, unit, nextDueOn: expiresOn };
  return issuedOn
    ? {
        type: 'service.completed',
        data: withoutGaps({ ...data, completedOn: issuedOn, servicedBy: issuedBy }),
      }
    : { type: 'service.scheduled', data: withoutGaps(data), timeless: true };
}

function noteUnknown(line: Line, written: string): void {
  const { kind } = paperNamed(withoutBrackets(written));
  const choices = kind && [{ value: `${written}=${kind}`, label: labelOf(kind, 'certificate') ?? kind }];
  line.note(
    {
      en: `${quoted(written)} is not a paper that is known, so it is tracked by its expiry alone.`,
      zh: `${quoted(written)} 不是已知的证书，仅按到期日跟踪。`,
    },
    choices && { option: 'value', heading: written, choices },
  );
}

const hasRunOut = ({ line, data }: Entry) =>
  Date.parse(String(data.expiresOn)) < (line.context.now ?? Date.now()) + DAY_MS;

/** A status that the dates do not bear out would be lost, and the paper shown as good. */
function assertStatusFits(entry: Entry, isExtendedByRemark: boolean): void {
  const { line } = entry;
  for (const { status, text, column } of line.statuses) {
    const said = quoted(text);
    if (status === 'expired' && !hasRunOut(entry)) {
      throw line.refusal(column, {
        en: `says ${said}, but has no expiry date in the past. Correct one of them.`,
        zh: `状态为 ${said}，但到期日未过。请更正其一。`,
      });
    }
    if (status === 'missed' && !hasRunOut(entry) && line.filled('withdrawnOn').length === 0) {
      throw line.refusal(column, {
        en: `says ${said}, but not since when. Give the day in a column "Withdrawn on".`,
        zh: `状态为 ${said}，但没有日期。请在“撤销日期”列中填写。`,
      });
    }
    if (status === 'extended' && line.filled('extendedTo').length === 0 && !isExtendedByRemark) {
      throw line.refusal(column, {
        en: `says ${said}, but not until when. Give the day in a column "Extended to".`,
        zh: `状态为 ${said}，但没有期限。请在“展期至”列中填写。`,
      });
    }
    if ((status === 'planned' || status === 'pending') && !hasRunOut(entry)) {
      const choices = [
        { value: `${text}=valid`, label: { en: 'She holds this paper now', zh: '船上现持有此证书' } },
        { value: `${text}=skip`, label: { en: 'It is not issued yet', zh: '尚未签发' } },
      ];
      const message = {
        en: `says ${said}, which could be of this paper or of the next.`,
        zh: `状态为 ${said}，可能指本证书，也可能指下一份。`,
      };
      throw line.refusal(column, message, { option: 'value', heading: text, choices });
    }
  }
}
