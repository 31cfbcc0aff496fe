import { Body, Controller, Get, Patch, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Problem } from '../../platform/http/problem.js';
import { API, IdParam, pageSchema } from '../../platform/http/schemas.js';
import { Caller } from '../caller.js';
import { Allow, Who } from '../decorators.js';
import { type NewUser, newUser, type UserChange, userChange, userView, viewOfUser } from './user.schemas.js';
import { Users } from './users.js';

@ApiTags('Access')
@Controller(`${API}/users`)
export class UsersController {
  constructor(private readonly users: Users) {}

  @Get()
  @Allow('administer')
  @ApiOperation({ summary: 'Users' })
  @ApiOkResponse({ standardSchema: pageSchema(userView) })
  async list() {
    return { items: (await this.users.list()).map(viewOfUser), next: null };
  }

  @Post()
  @Allow('administer')
  @ApiOperation({ summary: 'Add a user' })
  @ApiCreatedResponse({ standardSchema: userView })
  async create(@Body({ schema: newUser }) user: NewUser, @Who() caller: Caller) {
    return viewOfUser(await this.users.create(user, caller.name));
  }

  @Patch(':id')
  @Allow('administer')
  @ApiOperation({ summary: "Change a user's name, role, vessels or password, or disable the user" })
  @ApiOkResponse({ standardSchema: userView })
  async change(
    @IdParam() id: string,
    @Body({ schema: userChange }) change: UserChange,
    @Who() caller: Caller,
  ) {
    if (id === caller.id && (change.disabled || (change.role ?? caller.role) !== caller.role)) {
      throw new Problem(409, 'You would lock yourself out: ask another administrator');
    }
    return viewOfUser(await this.users.change(id, change, caller.name));
  }
}
