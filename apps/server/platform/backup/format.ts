import { z } from 'zod';

const identifier = z.string().regex(/^[a-z_][a-z0-9_]*$/);

/**
 * A backup is gzipped text: this header as one line of JSON, then each table's rows in Postgres's COPY text
 * format, each table ending in a line of `\.`.
 */
export const backupHeader = z.object({
  plimsollBackup: z.literal(1),
  version: z.string(),
  madeAt: z.iso.datetime(),
  /** The schema that the rows fit. Later migrations run after they are back. */
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: identifier, columns: z.array(identifier) })),
  /** The files of the key folder, in base64. */
  keys: z.record(z.string().regex(/^\w[\w.-]*$/), z.base64()),
});
export type BackupHeader = z.infer<typeof backupHeader>;

export const END_OF_TABLE = '\\.\n';

export const copyTarget = ({ name, columns }: BackupHeader['tables'][number]): string =>
  `"${name}" (${columns.map((column) => `"${column}"`).join(', ')})`;
