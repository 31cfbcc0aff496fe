import { assertWithin, LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { isCodeFence, type Text } from './lines.js';

const isContent = (line: string) => line !== '' && !isCodeFence(line) && !/^(\/\/|#)/.test(line);
const firstLineOf = (text: Text) => text.head.map((line) => line.trim()).find(isContent) ?? '';

export const isJson = (text: Text) => /^(\{|\[\s*(\{|\]|$))/.test(firstLineOf(text));

/** One event a line; or one JSON document, which is an event or a list of them. */
export async function* readJson(text: Text): AsyncGenerator<Reading> {
  const isDocument = /^(\[|\{$)/.test(firstLineOf(text));
  let [row, document] = [0, ''];
  for await (const lines of text.lines()) {
    for (const line of lines.map((each) => each.trim())) {
      row += 1;
      if (!isContent(line)) continue;
      if (isDocument) document += `${line}\n`;
      else yield* parsed(line.replace(/,$/, ''), { file: text.file, row }, false);
    }
    assertWithin(document.length, LIMITS.recordChars, 'is one JSON document of');
  }
  if (isDocument) yield* parsed(document, { file: text.file }, true);
}

function parsed(json: string, place: { file?: string; row?: number }, mayBeList: boolean): Reading[] {
  try {
    const value = JSON.parse(json) as object;
    if (!mayBeList || !Array.isArray(value)) return [{ event: withIsoTime(value), place }];
    return value.map((event: object, index) => ({
      event: withIsoTime(event),
      place: { ...place, row: index + 1 },
    }));
  } catch (error) {
    return [
      {
        fault: {
          ...place,
          message: `not JSON (${(error as Error).message}). Write one event a line.`,
          messageZh: `不是 JSON（${(error as Error).message}）。请每行写一条记录。`,
        },
      },
    ];
  }
}

/** Databases write a space for the T, and offsets with no colon. */
function withIsoTime(event: object): object {
  const { occurredAt } = (event ?? {}) as { occurredAt?: unknown };
  if (typeof occurredAt !== 'string') return event;
  const iso = occurredAt.replace(/(?<=^.{10}) /, 'T').replace(/(?<=:\d\d(\.\d{1,9})?[+-]\d\d)(?=\d\d$)/, ':');
  return iso === occurredAt ? event : { ...event, occurredAt: iso };
}
