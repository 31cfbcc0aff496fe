import { certificatesSection, inFleet, particulars } from '#compliance';
import { Clock } from '../platform/clock.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { VesselHistory } from '../projection/history/vessel-history.js';

@Handles('listCertificates')
export class ListCertificates {
  constructor(
    private readonly clock: Clock,
    private readonly history: VesselHistory,
  ) {}

  async execute({ caller, query }: Asked<'listCertificates'>) {
    const { at = this.clock.now(), knownAt, cursor = 0, limit } = query;
    const vessels = query.vessel ? [query.vessel] : await this.history.vessels(caller, knownAt);
    const items = [];
    for (const vessel of vessels.slice(cursor, cursor + limit)) {
      const { timeline, log } = await this.history.replay(vessel, { at, knownAt });
      const { view } = timeline;
      if (!view.read(inFleet)) continue;
      const certificates = view.read(certificatesSection);
      const papers = new Set(
        certificates.flatMap(({ history, surveys }) => [...history, ...surveys]).map(({ entry }) => entry),
      );
      // A scan shows its paper whenever it was added.
      const scans = [];
      for await (const { type, data } of log.entries({ types: ['attachment.added'] })) {
        if (type === 'attachment.added' && papers.has(data.target))
          scans.push({ target: data.target, name: data.fileName, sha256: data.sha256 });
      }
      items.push({ vessel, name: view.read(particulars).name, certificates, scans });
    }
    return { items, next: cursor + limit < vessels.length ? String(cursor + limit) : null };
  }
}
