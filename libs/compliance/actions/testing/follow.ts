import { entriesOf, faultsInEvent } from '#events';
import { assess, isoOf, MINUTE } from '../../index.js';
import { blanks, mended } from './blanks.js';

/** No finding asks for more entries than a new ship has services to date. */
const MOST_STEPS = 16;

function entryFor(action, context) {
  const { type, data } = action.type === 'import' ? { type: 'booklet.approved', data: {} } : action;
  const given = JSON.parse(JSON.stringify(data));
  const typed = context.typed?.[type];
  const filled = { ...blanks[type]?.(context), ...(type !== 'entry.amended' && typed), ...given };
  if (type !== 'entry.amended') return { type, data: { ...filled, ...(context.again && mended[type]) } };
  const target = entriesOf(context.log).find(({ id }) => id === given.target);
  return {
    type,
    data: { ...filled, data: { ...(given.data ?? target.data), ...mended[target.type], ...typed } },
  };
}

/**
 * Makes the entry that a finding offers first, a minute later, and so on until it is settled. Returns nothing if it
 * is, and else what was done and what is left.
 */
export function follow(events, { rule, subject = null, typed, dated }, from) {
  const { vessel } = events[0];
  const log = events.map((event, index) => ({ ...event, sequence: index + 1 }));
  const done = [];
  for (let step = 0, at = from; ; step += 1) {
    const report = assess(vessel, log, at);
    const finding = report.findings.find((one) => one.rule === rule && one.subject === subject);
    if (!finding || finding.status === 'ok') return undefined;
    const [action] = finding.actions;
    const left = `${rule} ${subject} is ${finding.status} after [${[...new Set(done)]}]: ${finding.message}`;
    if (!action || step === MOST_STEPS) return left;

    at += MINUTE;
    const again = done.includes(action.type);
    const entry = entryFor(action, { report, log, at, step, typed, again });
    // The console opens a forgotten entry a second before the time that its action names.
    const happened = action.before ? Date.parse(action.before) - 1000 : dated;
    const event = JSON.parse(
      JSON.stringify({
        id: `step-${step}`,
        vessel,
        occurredAt: isoOf(happened && !again && entry.type !== 'entry.amended' ? happened : at),
        ...entry,
      }),
    );
    const faults = faultsInEvent(event);
    if (faults.length > 0) return `${left} ${JSON.stringify(faults)}`;
    log.push({ ...event, sequence: log.length + 1 });
    done.push(action.type);
  }
}
