import { HOUR } from '#compliance';
import { Grants } from '../access/tokens/grants.js';
import { Clock } from '../platform/clock.js';
import { onePage } from '../platform/http/pages.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { Settings } from '../platform/settings.js';
import { VesselHistory } from '../projection/history/vessel-history.js';

@Handles('listInspectorLinks')
export class ListInspectorLinks {
  constructor(private readonly grants: Grants) {}

  async execute({ vessel }: Asked<'listInspectorLinks'>) {
    return onePage(await this.grants.list(vessel));
  }
}

@Handles('createInspectorLink')
export class CreateInspectorLink {
  constructor(
    private readonly grants: Grants,
    private readonly history: VesselHistory,
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  async execute({ vessel, body: { name, hours, scope }, caller }: Asked<'createInspectorLink'>) {
    await this.history.log(vessel);
    const expiresAt = new Date(this.clock.now() + hours * HOUR);
    const link = await this.grants.grant(
      { kind: 'inspector-link', name, role: 'inspector', vessels: [vessel], expiresAt, scope },
      caller,
    );
    // Browsers never send a fragment, so the secret stays out of every proxy's log.
    return { ...link, url: `${this.settings.publicUrl}/#token=${link.token}` };
  }
}

@Handles('revokeInspectorLink')
export class RevokeInspectorLink {
  constructor(private readonly grants: Grants) {}

  execute({ vessel, id, caller }: Asked<'revokeInspectorLink'>) {
    return this.grants.revoke(id, caller, vessel);
  }
}
