import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { type Source, sourceOf } from '#formats';
import { CliError } from './cli-error.js';

/** A pipe can be read only once, so it is held in memory. */
const MAX_PIPED_BYTES = 500 * 2 ** 20;

/** A file, or standard input for `-`. `onRead` hears how far each reading has come, from 0 to 1. */
export async function openSource(file: string, onRead?: (share: number) => void): Promise<Source> {
  const unreadable = (error: unknown) => new CliError(`Cannot read ${file}: ${(error as Error).message}`);
  try {
    const stats = file === '-' ? undefined : await stat(file);
    if (!stats?.isFile())
      return sourceOf(
        await held(stats ? createReadStream(file) : process.stdin),
        stats ? file : 'standard input',
      );
    return {
      name: file,
      size: stats.size,
      async *open() {
        const stream = createReadStream(file);
        try {
          for await (const chunk of stream as AsyncIterable<Buffer>) {
            onRead?.(stream.bytesRead / stats.size);
            yield chunk;
          }
        } catch (error) {
          throw unreadable(error);
        }
      },
    };
  } catch (error) {
    throw unreadable(error);
  }
}

async function held(pipe: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of pipe) {
    size += chunk.length;
    if (size > MAX_PIPED_BYTES) throw new Error(`it is larger than ${MAX_PIPED_BYTES / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
