import { createReadStream } from 'node:fs';
import { describeFault, type LoggedEvent, logsOf, MAX_FAULTS, Refusal } from '#events';
import { CliError } from '../cli-error.js';

const MAX_BYTES = 500 * 2 ** 20;

/** Reads a JSON Lines file into each vessel's log, or says which lines are wrong. */
export async function readLogs(file: string): Promise<Map<string, LoggedEvent[]>> {
  const lines = decode(file, await readBytes(file))
    .split(/\r\n|\n|\r/)
    .map((text, index) => ({ text: text.trim(), place: `${file}, line ${index + 1}` }))
    .filter(({ text }) => text !== '');
  if (lines.length === 0) throw new CliError(`${file} holds no events`);

  const unreadable: string[] = [];
  const inputs: unknown[] = [];
  for (const { text, place } of lines) {
    try {
      inputs.push(JSON.parse(text));
    } catch (error) {
      const message = `${place}: not JSON (${(error as Error).message}). Write one event a line.`;
      if (unreadable.push(message) === MAX_FAULTS) break;
    }
  }
  if (unreadable.length > 0) throw new CliError(unreadable.join('\n'));

  try {
    return logsOf(inputs);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new CliError(
      error.faults.map((fault) => describeFault(fault, lines[fault.index]?.place)).join('\n'),
    );
  }
}

async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === '-'
      ? process.stdin
      : createReadStream(file)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new CliError(`Cannot read ${file}: ${(error as Error).message}`);
  }
  return Buffer.concat(chunks);
}

/** JSON is UTF-8, but Windows tools write UTF-16. A log starts with ASCII, so its first two bytes tell. */
function decode(file: string, bytes: Buffer): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD')[0]?.split('\n').length;
    throw new CliError(`${file}, line ${line}: not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}
