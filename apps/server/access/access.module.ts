import { Global, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessGuard } from './access.guard.js';
import { FirstAdministrator } from './first-administrator.js';
import { Invitation } from './invitations/invitation.entity.js';
import { invitationProviders } from './invitations/invitations.routes.js';
import { AccessLog, AccessRecord } from './log/access-log.js';
import { ListAccessLog } from './log/list-access-log.js';
import { Refusals } from './log/refusals.js';
import { recoveryProviders } from './recovery/recovery.routes.js';
import { ChangePassword, GetSession, SignIn, SignOut } from './sessions/session.routes.js';
import { Sessions } from './sessions/sessions.js';
import { SignInThrottle } from './users/sign-in-throttle.js';
import { Grants } from './tokens/grants.js';
import { ListSuspensions, Reinstate } from './tokens/suspensions.js';
import { Token } from './tokens/token.entity.js';
import { Tokens } from './tokens/tokens.js';
import { CreateToken, ListTokens, RevokeToken } from './tokens/tokens.routes.js';
import { User } from './users/user.entity.js';
import { Users } from './users/users.js';
import { ChangeUser, CreateUser, ListUsers } from './users/users.routes.js';

@Global()
@Module({
  imports: [TypeOrmModule.forFeature([User, Invitation, Token, AccessRecord])],
  providers: [
    SignIn,
    GetSession,
    SignOut,
    ChangePassword,
    ListUsers,
    CreateUser,
    ChangeUser,
    ...invitationProviders,
    ...recoveryProviders,
    ListTokens,
    CreateToken,
    RevokeToken,
    ListSuspensions,
    Reinstate,
    ListAccessLog,
    Users,
    Sessions,
    SignInThrottle,
    Tokens,
    Grants,
    AccessLog,
    FirstAdministrator,
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_FILTER, useClass: Refusals },
  ],
  exports: [Tokens, Grants, AccessLog],
})
export class AccessModule {}
