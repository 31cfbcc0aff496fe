import { applyDecorators, createParamDecorator, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Caller, Permission } from './caller.js';

export const ACCESS = 'plimsoll:access';

export type Access = Permission | 'public';

export interface SignedRequest extends FastifyRequest {
  caller?: Caller;
}

const declare = (access: Access) => [SetMetadata(ACCESS, access), ApiExtension('x-permission', access)];

/** Opens a route to the roles that hold a permission. A route with neither this nor `Public` is closed to all. */
export const Allow = (permission: Permission) => applyDecorators(...declare(permission), ApiBearerAuth());

/** For routes that tell nothing, or that carry a secret of their own. */
export const Public = () => applyDecorators(...declare('public'));

/** The `Caller` of a route that has `Allow`. */
export const Who = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<SignedRequest>().caller,
);
