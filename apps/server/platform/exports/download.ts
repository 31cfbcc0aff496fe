import type { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';
import { z } from 'zod';
import { XLSX_TYPE } from '#formats';

export const fileFormat = z.enum(['csv', 'xlsx']);
export type FileFormat = z.infer<typeof fileFormat>;

export const MEDIA_TYPES = { csv: 'text/csv; charset=utf-8', xlsx: XLSX_TYPE };

export function download(content: Buffer | Readable, name: string, format: FileFormat): StreamableFile {
  const disposition = `attachment; filename="${name.replace(/[^\w.-]+/g, '-')}.${format}"`;
  return new StreamableFile(content as Buffer, { type: MEDIA_TYPES[format], disposition });
}
