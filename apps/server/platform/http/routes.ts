import {
  Controller,
  HttpCode,
  Req,
  RequestMapping,
  RequestMethod,
  Res,
  SetMetadata,
  StreamableFile,
  type Type,
} from '@nestjs/common';
import { CommandBus, CommandHandler, QueryBus, QueryHandler } from '@nestjs/cqrs';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { type AnswerOf, detailsOf, type InputOf, type Route, type RouteName, routes } from '#api';
import { faultsAgainst } from '#events';
import type { Caller } from './caller.js';
import { Problem } from './problem.js';

export const ACCESS = 'plimsoll:access';

export interface SignedRequest extends FastifyRequest {
  caller?: Caller;
}

/** A request as its handler gets it: checked against its route, and from a caller who may make it. */
export type Asked<Name extends RouteName> = InputOf<Name> & {
  readonly route: Name;
  readonly caller: (typeof routes)[Name]['allow'] extends 'public' ? undefined : Caller;
  /** For the few that need a cookie, an upload or another status. */
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
};

type Answer<Name extends RouteName> =
  AnswerOf<Name> | ((typeof routes)[Name] extends { file: unknown } ? StreamableFile : never);

interface Handler<Name extends RouteName> {
  execute: (asked: Asked<Name>) => Answer<Name> | Promise<Answer<Name>>;
}

const messages = new Map<RouteName, Type<object>>();

/** Makes a class the query or command handler of a route. It does not compile unless it gives the route's answer. */
export function Handles<Name extends RouteName>(...names: [Name, ...Name[]]) {
  return (handler: Type<Handler<NoInfer<Name>>>): void => {
    class Message {}
    for (const name of names) messages.set(name, Message);
    (detailsOf(routes[names[0]]).isQuery ? QueryHandler : CommandHandler)(Message)(handler);
  };
}

/** One for each route. They are all alike: check the request, and put it on its bus. */
export const controllers = (): Type[] => (Object.keys(routes) as RouteName[]).map(controllerOf);

function controllerOf(name: RouteName): Type {
  const route: Route = routes[name];
  const { method, path, parameters, isQuery, status } = detailsOf(route);
  const Message = messages.get(name);
  if (!Message) throw new Error(`No class has @Handles('${name}')`);

  @Controller()
  class RouteController {
    constructor(
      private readonly queries: QueryBus,
      private readonly commands: CommandBus,
    ) {}

    @RequestMapping({ method: RequestMethod[method], path: path.replace(/\{(\w+)\}/g, ':$1') })
    @HttpCode(status)
    @SetMetadata(ACCESS, route.allow)
    handle(@Req() request: SignedRequest, @Res({ passthrough: true }) reply: FastifyReply): Promise<unknown> {
      const message = Object.assign(new Message!(), checked(parameters, request.params, 'path'), {
        route: name,
        query: route.query && checked(route.query, request.query, 'query'),
        body: route.body ? checked(route.body, request.body, 'body') : request.body,
        caller: request.caller,
        request,
        reply,
      });
      return isQuery ? this.queries.execute(message) : this.commands.execute(message);
    }
  }
  return RouteController;
}

/** Words its faults as those of events are worded. */
function checked<Value>(schema: z.ZodType<Value>, value: unknown, part: string): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const errors = faultsAgainst(schema, value);
  const detail = errors.map(({ field, message }) => `${field || `The ${part}`} ${message}`).join('; ');
  throw new Problem(400, detail, { errors });
}
