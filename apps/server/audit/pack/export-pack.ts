import { createHash, createPublicKey, sign } from 'node:crypto';
import { type PassThrough, Readable } from 'node:stream';
import { DataSource } from 'typeorm';
import { ZipFile } from 'yazl';
import type { VesselLog } from '#event-store';
import { type Manifest, PACK_FORMAT, packFiles, pemOf } from '#ledger';
import { AccessLog } from '../../access/index.js';
import { Scans } from '../../log/verification/scans.js';
import { Database } from '../../platform/database/database.js';
import { file } from '../../platform/http/files.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { RULES_VERSION, VERSION } from '../../platform/version.js';
import { Inspection } from './inspection.js';

const PAGE_EVENTS = 250;

@Handles('exportPack')
export class ExportPack {
  constructor(
    private readonly db: DataSource,
    private readonly database: Database,
    private readonly inspection: Inspection,
    private readonly accessLog: AccessLog,
  ) {}

  async execute(asked: Asked<'exportPack'>) {
    const { vessel, caller, request } = asked;
    const { log, key, successions, checkpoint, dossier, pdf } = await this.inspection.of(asked);
    const files = Object.entries({
      [packFiles.report]: pdf,
      [packFiles.checkpoint]: Buffer.from(checkpoint),
      [packFiles.key]: Buffer.from(pemOf(createPublicKey(key))),
      ...(successions.length > 0 && { [packFiles.succession]: Buffer.from(successions.join('\n')) }),
      [packFiles.findings]: json(dossier.report),
    });
    const manifest = json({
      format: PACK_FORMAT,
      vessel,
      installation: this.database.installationId,
      at: dossier.report.at,
      release: VERSION,
      rulesVersion: RULES_VERSION,
      files: Object.fromEntries([
        ...files.map(
          ([name, content]) => [name, createHash('sha256').update(content).digest('hex')] as const,
        ),
        ...[...dossier.scanPaths].map(([sha256, path]) => [path, sha256] as const),
      ]),
    } satisfies Manifest);
    files.push([packFiles.manifest, manifest], [packFiles.signature, sign(null, manifest, key)]);

    await this.accessLog.note('exported', caller.name, `audit pack of ${vessel}`, request.ip);
    const zip = new ZipFile();
    const output = zip.outputStream as PassThrough;
    const fail = (error: Error) => output.destroy(error);
    zip.on('error', fail);
    const stream = (name: string, chunks: AsyncIterable<Buffer>, compress: boolean) =>
      zip.addReadStream(Readable.from(chunks, { objectMode: false }).on('error', fail), name, { compress });
    const scans = new Scans(this.db.manager, vessel);
    for (const [name, content] of files) zip.addBuffer(content, name);
    stream(packFiles.events, linesOf(log), true);
    for (const [sha256, path] of dossier.scanPaths) stream(path, contentOf(scans, sha256), false);
    zip.end();
    return file(output, 'application/zip', `attachment; filename="audit-pack-${vessel}.zip"`);
  }
}

const json = (value: object) => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

async function* linesOf(log: VesselLog): AsyncGenerator<Buffer> {
  for (let after = 0; after < log.head; after += PAGE_EVENTS)
    yield Buffer.from((await log.stored(after, PAGE_EVENTS)).map(({ body }) => `${body}\n`).join(''));
}

async function* contentOf(scans: Scans, sha256: string): AsyncGenerator<Buffer> {
  yield (await scans.get(sha256)).content;
}
