import { DataSource } from 'typeorm';
import { certificatesSection, inFleet, particulars } from '#compliance';
import { prepared } from '#event-store';
import { Clock } from '../platform/clock.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { Standings } from '../projection/history/standings.js';
import { VesselHistory } from '../projection/history/vessel-history.js';
import { vesselsAsked } from './vessels-asked.js';

@Handles('listCertificates')
export class ListCertificates {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly standings: Standings,
  ) {}

  async execute({ caller, query }: Asked<'listCertificates'>) {
    const { at = this.clock.now(), knownAt, cursor = 0, limit } = query;
    const vessels = await vesselsAsked(this.history, caller, query);
    const page = vessels.slice(cursor, cursor + limit);
    const scanned = await this.withScans(page);
    const items = [];
    for await (const { vessel, standing, log } of this.standings.of(page, { at, knownAt })) {
      const { view } = standing;
      if (!view.read(inFleet)) continue;
      const certificates = view.read(certificatesSection);
      const papers = new Set(
        certificates.flatMap(({ history, surveys }) => [...history, ...surveys]).map(({ entry }) => entry),
      );
      // A scan shows its paper whenever it was added.
      const scans = [];
      const added = scanned.has(vessel) ? log.entries({ types: ['attachment.added'] }) : [];
      for await (const { type, data } of added) {
        if (type === 'attachment.added' && papers.has(data.target))
          scans.push({ target: data.target, name: data.fileName, sha256: data.sha256 });
      }
      items.push({ vessel, name: view.read(particulars).name, certificates, scans });
    }
    return { items, next: cursor + limit < vessels.length ? String(cursor + limit) : null };
  }

  /** Looking for her scans reads a ship's whole log, and many ships have none. */
  private async withScans(vessels: readonly string[]): Promise<Set<string>> {
    const sql = `SELECT DISTINCT vessel FROM events WHERE vessel = ANY ($1) AND type = 'attachment.added'`;
    return new Set((await prepared<{ vessel: string }>(this.db, sql, [vessels])).map((row) => row.vessel));
  }
}
