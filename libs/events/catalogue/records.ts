import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, text } from '../fields.js';
import { said } from '../said.js';

const sequence = z.int().min(1).max(2_000_000_000);

export const recordEvents = {
  'entry.verified': {
    title: { en: 'Entries verified by the master', zh: '船长核实记录' },
    fromAshore: true,
    data: z
      .strictObject({ fromSequence: sequence, toSequence: sequence.optional(), remarks: text().optional() })
      .refine(({ fromSequence, toSequence = fromSequence }) => toSequence >= fromSequence, {
        path: ['toSequence'],
        error: said('must not be less than fromSequence', '不得小于 fromSequence'),
      }),
  },
  'attachment.added': {
    title: { en: 'Scan attached', zh: '添加扫描件' },
    fromAshore: true,
    data: z.strictObject({
      target: name,
      fileName: name,
      sha256: z
        .string()
        .regex(
          /^[0-9a-f]{64}$/,
          said('must be a SHA-256 hash in lower-case hex', '须为小写十六进制的 SHA-256 散列值'),
        ),
    }),
  },
} satisfies EventDefinitions;

export const recordGlossary: Glossary = {
  fromSequence: ['From entry number', '起始记录序号'],
  toSequence: ['To entry number', '截止记录序号'],
  fileName: ['File name', '文件名'],
  sha256: ['SHA-256 of the file', '文件的 SHA-256'],
};
