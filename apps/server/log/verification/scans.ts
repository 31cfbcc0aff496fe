import { createHash } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { prepared } from '#event-store';
import { Problem } from '../../platform/http/problem.js';

const MAX_SCAN_BYTES = 10 * 2 ** 20;
const HEAD_BYTES = 12;

/** Known by their first bytes, so that nothing a browser would run can pass for a scan. */
const kinds = [
  { begins: /^255044462d/, mediaType: 'application/pdf', extension: 'pdf' },
  { begins: /^89504e47/, mediaType: 'image/png', extension: 'png' },
  { begins: /^ffd8ff/, mediaType: 'image/jpeg', extension: 'jpg' },
  { begins: /^(49492a00|4d4d002a)/, mediaType: 'image/tiff', extension: 'tif' },
];

function kindOf(content: Buffer) {
  const kind = kinds.find(({ begins }) => begins.test(content.toString('hex', 0, HEAD_BYTES)));
  if (!kind)
    throw new Problem(415, {
      en: 'A scan must be a PDF, PNG, JPEG or TIFF file',
      zh: '扫描件须为 PDF、PNG、JPEG 或 TIFF 文件',
    });
  return kind;
}

/** One vessel's scans, by content hash. */
export class Scans {
  constructor(
    private readonly db: EntityManager,
    private readonly vessel: string,
  ) {}

  async put(content: Buffer): Promise<string> {
    if (content.length > MAX_SCAN_BYTES)
      throw new Problem(413, { en: 'A scan may have at most 10 MB', zh: '扫描件不得超过 10 MB' });
    kindOf(content);
    const sha256 = createHash('sha256').update(content).digest('hex');
    const sql = 'INSERT INTO attachments VALUES ($1, $2, $3) ON CONFLICT DO NOTHING';
    await prepared(this.db, sql, [this.vessel, sha256, content]);
    return sha256;
  }

  async get(sha256: string) {
    const sql = 'SELECT content FROM attachments WHERE vessel = $1 AND sha256 = $2';
    const [row] = await prepared<{ content: Buffer }>(this.db, sql, [this.vessel, sha256]);
    if (!row)
      throw new Problem(404, { en: 'The vessel has no scan with that hash', zh: '该船没有此散列值的扫描件' });
    return { content: row.content, ...kindOf(row.content) };
  }

  /** The names in a pack, by hash, of those that we hold. */
  async pathsOf(hashes: readonly string[]): Promise<Map<string, string>> {
    const rows = await prepared<{ sha256: string; head: Buffer }>(
      this.db,
      `SELECT sha256, substring(content FOR ${HEAD_BYTES}) AS head FROM attachments
       WHERE vessel = $1 AND sha256 = ANY ($2) ORDER BY sha256`,
      [this.vessel, hashes],
    );
    return new Map(
      rows.map(({ sha256, head }) => [sha256, `attachments/${sha256}.${kindOf(head).extension}`]),
    );
  }
}
