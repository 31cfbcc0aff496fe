import type { UserView } from '#api';
import { onePage } from '../../platform/http/pages.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import type { User } from './user.entity.js';
import { Users } from './users.js';

@Handles('listUsers')
export class ListUsers {
  constructor(private readonly users: Users) {}

  async execute() {
    return onePage((await this.users.list()).map(viewOfUser));
  }
}

@Handles('createUser')
export class CreateUser {
  constructor(private readonly users: Users) {}

  async execute({ body, caller }: Asked<'createUser'>) {
    return viewOfUser(await this.users.create(body, caller.name));
  }
}

@Handles('changeUser')
export class ChangeUser {
  constructor(private readonly users: Users) {}

  async execute({ id, body: change, caller }: Asked<'changeUser'>) {
    if (id === caller.id && (change.disabled || (change.role ?? caller.role) !== caller.role)) {
      throw new Problem(409, {
        en: 'You would lock yourself out: ask another administrator',
        zh: '这会使您自己无法登录：请由另一位管理员操作',
      });
    }
    return viewOfUser(await this.users.change(id, change, caller.name));
  }
}

export function viewOfUser({
  id,
  username,
  name,
  email,
  role,
  vessels,
  disabledAt,
  createdAt,
}: User): UserView {
  return {
    id,
    username,
    name,
    email,
    role,
    vessels,
    disabled: disabledAt !== null,
    createdAt: createdAt.toISOString(),
  };
}
