import { type Change, describeAt, type Revision, subjectOf, withFlag } from '#formats';

const shown = (value: unknown) => {
  const text = value === undefined ? 'empty' : typeof value === 'string' ? value : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
};

function lineOf({ id, kind, state, vessel, type, place, before, after }: Change): string {
  const [old, fresh] = [before, after].map((each): Record<string, unknown> => ({
    time: each?.occurredAt,
    ...each?.data,
  }));
  const edits = Object.keys({ ...old, ...fresh })
    .filter((field) => JSON.stringify(old![field]) !== JSON.stringify(fresh![field]))
    .map((field) => `${field} ${shown(old![field])} → ${shown(fresh![field])}`);
  const outcome = { pending: '', kept: ', kept', confirmed: after ? ', to amend' : ', to void' }[state];
  const subject = `${subjectOf({ type, data: before.data }).en} of ${vessel}`;
  const what = after ? `${subject}: ${edits.join(', ')}` : `${subject} (${type}, ${before.occurredAt})`;
  return `${kind === 'gone' ? 'Gone' : 'Changed'} [${id}]${outcome}: ${describeAt(place, what)}`;
}

/** A line for what is new in a register that was imported before, what is changed and gone, and each warning. */
export const linesOf = ({ newEntries, unchangedRows, changes, warnings }: Revision): string[] => [
  ...(unchangedRows + changes.length > 0 ? newEntries : []).map((event) =>
    describeAt({}, `New: ${subjectOf(event).en} of ${event.vessel} (${event.type}, ${event.occurredAt})`),
  ),
  ...changes.map(lineOf),
  ...warnings.map((warning) => `Warning: ${describeAt(warning, withFlag(warning.message, warning.remedy))}`),
];

/** What follows the count of events added, so that it never stands alone where more happened, or did not. */
export function outcomeOf({ changes, warnings }: Revision): string {
  const count = (kind: Change['kind'], state: Change['state']) =>
    changes.filter((change) => change.kind === kind && change.state === state).length;
  const [amended, voided] = [count('changed', 'confirmed'), count('gone', 'confirmed')];
  const [changed, gone] = [count('changed', 'pending'), count('gone', 'pending')];
  return [
    amended + voided > 0 && ` Amended: ${amended}; voided: ${voided}.`,
    changed + gone > 0 &&
      ` Not recorded: ${changed} changed, ${gone} gone. To amend and void them, give --confirm; where an entry is right as it is, --keep ID.`,
    warnings.length > 0 && ` Warnings: ${warnings.length}, where the log may not say what the file does.`,
  ]
    .filter(Boolean)
    .join('');
}
