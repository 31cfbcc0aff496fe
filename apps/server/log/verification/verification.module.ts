import { Module } from '@nestjs/common';
import { RecordsController } from './verification.controller.js';

@Module({ controllers: [RecordsController] })
export class VerificationModule {}
