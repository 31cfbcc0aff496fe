import type { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';
import { type FileFormat, MEDIA_TYPES } from '#api';

/** The answer of a route that has `file`. */
export function file(
  content: string | Buffer | Readable,
  type: string,
  disposition?: string,
): StreamableFile {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return new StreamableFile(bytes as Buffer, { type, disposition });
}

export const download = (content: Buffer | Readable, name: string, format: FileFormat) =>
  file(content, MEDIA_TYPES[format], `attachment; filename="${name.replace(/[^\w.-]+/g, '-')}.${format}"`);
