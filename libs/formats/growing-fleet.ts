import type { NewEvent } from '#events';
import type { Fleet } from './reading.js';

/** The server's fleet and the ships that an import registers, so that its later files can call them by name. */
export class GrowingFleet implements Fleet {
  readonly vessels: Fleet['vessels'][number][];
  private readonly onServer: ReadonlySet<string>;
  private readonly all: Set<string>;

  constructor(private readonly server?: Fleet) {
    this.vessels = [...(server?.vessels ?? [])];
    this.onServer = new Set(this.vessels.map(({ vessel }) => vessel));
    this.all = new Set(this.onServer);
  }

  has = (vessel: string) => this.all.has(vessel);

  add({ vessel, data }: NewEvent<'vessel.registered'>): void {
    if (!this.all.has(vessel)) this.vessels.push({ vessel, ...data });
    this.all.add(vessel);
  }

  logged: Fleet['logged'] = async (vessel, ids) =>
    this.onServer.has(vessel) ? this.server!.logged(vessel, ids) : [];

  areas: Fleet['areas'] = async (vessel) => (this.onServer.has(vessel) ? this.server!.areas(vessel) : []);
}
