import iconv from 'iconv-lite';
import { assertWithin, LIMITS } from '../limits.js';
import type { Context, Source } from '../reading.js';
import { encodingOf } from './encoding.js';

export interface Text {
  readonly file?: string;
  /** The first lines, by which the kind of file is known. */
  readonly head: readonly string[];
  /** Every line, some hundreds at a time. */
  lines(): AsyncIterable<string[]>;
}

const HEAD_LINES = 200;

export async function openText(source: Source, context: Pick<Context, 'options' | 'note'>): Promise<Text> {
  const encoding = context.options.encoding ?? (await encodingOf(source));
  if (!context.options.encoding && !encoding.startsWith('utf')) {
    const en = `read as ${encoding}. If names look wrong, it is in another encoding.`;
    const zh = `按 ${encoding} 读取。如名称显示有误，则文件使用了其他编码。`;
    context.note({ en, zh }, { file: source.name }, { option: 'encoding' });
  }
  const lines = () => linesOf(source, encoding);
  const head: string[] = [];
  for await (const batch of lines()) if (head.push(...batch.slice(0, HEAD_LINES)) >= HEAD_LINES) break;
  return { file: source.name, head, lines };
}

async function* linesOf(source: Source, encoding: string): AsyncGenerator<string[]> {
  const decoder = iconv.getDecoder(encoding);
  let [rest, afterReturn] = ['', false];
  for await (const chunk of source.open()) {
    const text = decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    // A chunk may end between CR and LF.
    const lines = (afterReturn && text.startsWith('\n') ? text.slice(1) : text).split(/\r\n|\n|\r/);
    if (text !== '') afterReturn = text.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    assertWithin(rest.length, LIMITS.recordChars, 'has a line of');
    yield lines;
  }
  rest += decoder.end() ?? '';
  if (rest !== '') yield [rest];
}

/** What comes along when text is copied from a chat or a manual. */
export const isCodeFence = (line: string) => line.startsWith('```');
