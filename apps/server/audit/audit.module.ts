import { Module } from '@nestjs/common';
import { AlertsModule } from '../alerts/alerts.module.js';
import { ProjectionModule } from '../projection/projection.module.js';
import { Settings } from '../platform/settings.js';
import { Integrity } from './integrity.js';
import { Keyring } from './keyring.js';
import { LedgerController } from './ledger.controller.js';
import { Ledger } from './ledger.js';
import { ExportPackHandler } from './pack/export-pack.js';
import { PackController } from './pack/pack.controller.js';

@Module({
  imports: [AlertsModule, ProjectionModule],
  controllers: [LedgerController, PackController],
  providers: [
    {
      provide: Keyring,
      inject: [Settings],
      useFactory: (settings: Settings) => new Keyring(settings.keyDir),
    },
    Ledger,
    Integrity,
    ExportPackHandler,
  ],
  exports: [Ledger],
})
export class AuditModule {}
