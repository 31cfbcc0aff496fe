import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessGuard } from './access.guard.js';
import { FirstAdministrator } from './first-administrator.js';
import { AccessLog, AccessRecord } from './log/access-log.js';
import { Token } from './tokens/token.entity.js';
import { Tokens } from './tokens/tokens.js';

@Global()
@Module({
  imports: [TypeOrmModule.forFeature([Token, AccessRecord])],
  providers: [Tokens, AccessLog, FirstAdministrator, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [Tokens, AccessLog],
})
export class AccessModule {}
