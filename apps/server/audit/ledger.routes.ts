import { DataSource } from 'typeorm';
import { file } from '../platform/http/files.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { restoresIn } from './keys/restores.js';
import { SigningKeys } from './keys/signing-keys.js';
import { Ledger } from './ledger.js';

@Handles('getCheckpoint')
export class GetCheckpoint {
  constructor(private readonly ledger: Ledger) {}

  async execute({ vessel }: Asked<'getCheckpoint'>) {
    return file(await this.ledger.latest(vessel), 'text/plain; charset=utf-8');
  }
}

@Handles('proveInclusion')
export class ProveInclusion {
  constructor(private readonly ledger: Ledger) {}

  execute({ vessel, query }: Asked<'proveInclusion'>) {
    return this.ledger.inclusion(vessel, query.sequence, query.size);
  }
}

@Handles('proveConsistency')
export class ProveConsistency {
  constructor(private readonly ledger: Ledger) {}

  execute({ vessel, query }: Asked<'proveConsistency'>) {
    return this.ledger.consistency(vessel, query.from, query.size);
  }
}

@Handles('listKeys')
export class ListKeys {
  constructor(private readonly keys: SigningKeys) {}

  async execute() {
    return { items: await this.keys.list() };
  }
}

@Handles('rotateKey')
export class RotateKey {
  constructor(private readonly keys: SigningKeys) {}

  execute({ caller }: Asked<'rotateKey'>) {
    return this.keys.rotate(caller.name);
  }
}

@Handles('listRestores')
export class ListRestores {
  constructor(private readonly db: DataSource) {}

  async execute() {
    return { items: await restoresIn(this.db.manager) };
  }
}
