import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessGuard } from './access.guard.js';
import { FirstAdministrator } from './first-administrator.js';
import { AccessLogController } from './log/access-log.controller.js';
import { AccessLog, AccessRecord } from './log/access-log.js';
import { SessionController } from './sessions/session.controller.js';
import { Sessions } from './sessions/sessions.js';
import { SignInThrottle } from './sessions/sign-in-throttle.js';
import { Grants } from './tokens/grants.js';
import { InspectorLinksController } from './tokens/inspector-links.controller.js';
import { Token } from './tokens/token.entity.js';
import { TokensController } from './tokens/tokens.controller.js';
import { Tokens } from './tokens/tokens.js';
import { User } from './users/user.entity.js';
import { UsersController } from './users/users.controller.js';
import { Users } from './users/users.js';

@Global()
@Module({
  imports: [TypeOrmModule.forFeature([User, Token, AccessRecord])],
  controllers: [
    SessionController,
    UsersController,
    TokensController,
    InspectorLinksController,
    AccessLogController,
  ],
  providers: [
    Users,
    Sessions,
    SignInThrottle,
    Tokens,
    Grants,
    AccessLog,
    FirstAdministrator,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [Tokens, AccessLog],
})
export class AccessModule {}
