import { onePage } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { Grants } from './grants.js';

@Handles('listTokens')
export class ListTokens {
  constructor(private readonly grants: Grants) {}

  async execute() {
    return onePage(await this.grants.list());
  }
}

@Handles('createToken')
export class CreateToken {
  constructor(private readonly grants: Grants) {}

  execute({ body: { vessels = null, expiresAt, ...grant }, caller }: Asked<'createToken'>) {
    return this.grants.grant(
      { ...grant, kind: 'machine', vessels, expiresAt: expiresAt ? new Date(expiresAt) : null },
      caller,
    );
  }
}

@Handles('revokeToken')
export class RevokeToken {
  constructor(private readonly grants: Grants) {}

  execute({ id, caller }: Asked<'revokeToken'>) {
    return this.grants.revoke(id, caller);
  }
}
