import { Module } from '@nestjs/common';
import { AlertsModule } from '../alerts/alerts.module.js';
import { ComplianceModule } from '../compliance/compliance.module.js';
import { Settings } from '../settings.js';
import { Integrity } from './integrity.js';
import { Keyring } from './keyring.js';
import { LedgerController } from './ledger.controller.js';
import { Ledger } from './ledger.js';

@Module({
  imports: [AlertsModule, ComplianceModule],
  controllers: [LedgerController],
  providers: [
    {
      provide: Keyring,
      inject: [Settings],
      useFactory: (settings: Settings) => new Keyring(settings.keyDir),
    },
    Ledger,
    Integrity,
  ],
  exports: [Ledger],
})
export class AuditModule {}
