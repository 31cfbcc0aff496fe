import { type Fault, type Language, type NewEvent, parseEvents, Refusal } from '#events';
import { findPort, portLabel, portOf } from '#ports';

function withHint(fault: Fault, inputs: readonly unknown[]): Fault {
  if (!fault.message.includes('UN/LOCODE')) return fault;
  const written = (fault.field.match(/\w+/g) ?? []).reduce<unknown>(
    (value, key) => (value as Record<string, unknown> | undefined)?.[key],
    inputs[fault.index],
  );
  if (typeof written !== 'string') return fault;
  const { locode = '', candidates } = findPort(written.slice(0, 120));
  const meant = [portOf(locode) ?? [], candidates].flat();
  const named = (language: Language) => meant.map((port) => `${port.locode} (${portLabel(port)[language]})`);
  return meant.length > 0
    ? {
        ...fault,
        message: `${fault.message}: did you mean ${named('en').join(' or ')}?`,
        messageZh: `${fault.messageZh}：是否指 ${named('zh').join(' 或 ')}？`,
      }
    : fault;
}

/** As `parseEvents`. What is hashed is what was sent, so a port's name is refused, but with its code. */
export function parseWithPortHints(inputs: readonly unknown[]): NewEvent[] {
  try {
    return parseEvents(inputs);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(
      error.kind,
      error.faults.map((fault) => withHint(fault, inputs)),
    );
  }
}
