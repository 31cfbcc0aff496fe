import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { FormatError, type Source } from '../reading.js';

const SAMPLE_BYTES = 2 ** 16;

export async function headOf(source: Source): Promise<Buffer> {
  for await (const chunk of source.open()) return Buffer.from(chunk);
  return Buffer.alloc(0);
}

/** Tells UTF-8, UTF-16, GB18030 and Windows-1252 apart. Anything else must be named. */
export async function encodingOf(source: Source): Promise<string> {
  const head = (await headOf(source)).subarray(0, 512);
  const mark = head.toString('hex', 0, 2);
  const zerosAt = (parity: number) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (mark === 'fffe' || (mark !== 'feff' && zerosAt(1) > head.length / 8 + zerosAt(0))) return 'utf-16le';
  if (mark === 'feff' || zerosAt(0) > head.length / 8 + zerosAt(1)) return 'utf-16be';
  if (head.filter((byte) => byte < 9).length > 4) {
    throw new FormatError({
      en: 'is neither text nor an XLSX workbook. Save it as CSV or XLSX.',
      zh: '既不是文本也不是 XLSX 工作簿。请另存为 CSV 或 XLSX。',
    });
  }
  if (await isAllUtf8(source)) return 'utf-8';

  const { lines, firstBad } = await linesBeyondAscii(source);
  const legacy = legacyEncodingOf(lines.join('\n'));
  if (legacy) return legacy;
  throw new FormatError(
    {
      en: 'is not valid UTF-8, and its encoding is not clear. Save it as UTF-8, or say which it is in.',
      zh: '不是有效的 UTF-8，且无法判断编码。请另存为 UTF-8，或指明编码。',
    },
    { option: 'encoding', example: 'windows-1251' },
    { row: firstBad },
  );
}

async function isAllUtf8(source: Source): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const accepts = (chunk?: Uint8Array) => {
    try {
      decoder.decode(chunk, { stream: chunk !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  for await (const chunk of source.open()) if (!accepts(chunk)) return false;
  return accepts();
}

const bytesOf = (latin1: string) => Buffer.from(latin1, 'latin1');

/** A sample of the lines that tell encodings apart, with one character for each byte. */
async function linesBeyondAscii(source: Source): Promise<{ lines: string[]; firstBad?: number }> {
  const lines: string[] = [];
  let [rest, number, size] = ['', 0, 0];
  let firstBad: number | undefined;
  const see = (line: string) => {
    number += 1;
    if (!/[\x80-\xff]/.test(line)) return;
    if (!isUtf8(bytesOf(line))) firstBad ??= number;
    if (size < SAMPLE_BYTES || firstBad === number) size += lines[lines.push(line) - 1]!.length;
  };
  for await (const chunk of source.open()) {
    const parts = (rest + Buffer.from(chunk).toString('latin1')).split('\n');
    rest = parts.pop()!.slice(-SAMPLE_BYTES);
    parts.forEach(see);
    if (firstBad && size >= SAMPLE_BYTES) return { lines, firstBad };
  }
  see(rest);
  return { lines, firstBad };
}

function legacyEncodingOf(sample: string): string | undefined {
  const runs: string[] = sample.match(/[\x80-\xff]+/g) ?? [];
  const share = (list: string[], test: (item: string) => boolean) => list.filter(test).length / list.length;
  const decodes = (encoding: string) => !iconv.decode(bytesOf(sample), encoding).includes('\uFFFD');
  // Partly UTF-8: two files were pasted together, and no one encoding reads both.
  if (share(runs, (run) => isUtf8(bytesOf(run))) > 0.25) return undefined;

  const pairs: string[] = sample.match(/[\x81-\xfe]./gs) ?? [];
  const everydayChinese = share(pairs, (pair) => /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/.test(pair)) >= 0.7;
  // Hangul takes the same bytes as the first half of the common Chinese characters, and has spaces between words.
  const mayBeKorean =
    !/[\xc9-\xd7]/.test(pairs.map((pair) => pair[0]).join('')) && /[\xa1-\xfe] [\xb0-\xc8]/.test(sample);
  if (everydayChinese && decodes('gb18030')) return mayBeKorean ? undefined : 'gb18030';

  // Western words have an accent here and there; other alphabets fill whole words.
  return runs.every((run) => run.length <= 2) && decodes('windows-1252') ? 'windows-1252' : undefined;
}
