import { Module } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { AlertsModule } from '../alerts/alerts.module.js';
import { Clock } from '../platform/clock.js';
import { Settings } from '../platform/settings.js';
import { ProjectionModule } from '../projection/projection.module.js';
import { PlanningModule } from '../views/planning/planning.module.js';
import { CreateInspectorLink, ListInspectorLinks, RevokeInspectorLink } from './inspector-links.routes.js';
import { Integrity } from './integrity.js';
import { SigningKeys } from './keys/signing-keys.js';
import { Ledger } from './ledger.js';
import {
  GetCheckpoint,
  ListKeys,
  ListRestores,
  ProveConsistency,
  ProveInclusion,
  RotateKey,
} from './ledger.routes.js';
import { ExportPack } from './pack/export-pack.js';
import { Inspection } from './pack/inspection.js';
import { PrintInspectorsReport } from './pack/print-report.js';

@Module({
  imports: [AlertsModule, PlanningModule, ProjectionModule],
  providers: [
    {
      provide: SigningKeys,
      inject: [DataSource, Settings, Clock],
      useFactory: (db: DataSource, { keyDir }: Settings, clock: Clock) =>
        new SigningKeys(db.manager, keyDir, () => clock.date()),
    },
    Ledger,
    Integrity,
    GetCheckpoint,
    ProveInclusion,
    ProveConsistency,
    ListKeys,
    RotateKey,
    ListRestores,
    Inspection,
    ExportPack,
    PrintInspectorsReport,
    ListInspectorLinks,
    CreateInspectorLink,
    RevokeInspectorLink,
  ],
  exports: [Ledger],
})
export class AuditModule {}
