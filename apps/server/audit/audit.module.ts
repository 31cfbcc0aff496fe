import { Module } from '@nestjs/common';
import { AlertsModule } from '../alerts/alerts.module.js';
import { Settings } from '../platform/settings.js';
import { ProjectionModule } from '../projection/projection.module.js';
import { CreateInspectorLink, ListInspectorLinks, RevokeInspectorLink } from './inspector-links.routes.js';
import { Integrity } from './integrity.js';
import { Keyring } from './keyring.js';
import { Ledger } from './ledger.js';
import { GetCheckpoint, ListKeys, ProveConsistency, ProveInclusion, RotateKey } from './ledger.routes.js';
import { ExportPack } from './pack/export-pack.js';

@Module({
  imports: [AlertsModule, ProjectionModule],
  providers: [
    {
      provide: Keyring,
      inject: [Settings],
      useFactory: (settings: Settings) => new Keyring(settings.keyDir),
    },
    Ledger,
    Integrity,
    GetCheckpoint,
    ProveInclusion,
    ProveConsistency,
    ListKeys,
    RotateKey,
    ExportPack,
    ListInspectorLinks,
    CreateInspectorLink,
    RevokeInspectorLink,
  ],
  exports: [Ledger],
})
export class AuditModule {}
