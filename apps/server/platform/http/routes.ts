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
import { HttpAdapterHost } from '@nestjs/core';
import { CommandBus, CommandHandler, QueryBus, QueryHandler } from '@nestjs/cqrs';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { type AnswerOf, detailsOf, type InputOf, type Route, type RouteName, routes } from '#api';
import { faultsAgainst, type Language, type Words } from '#events';
import type { Caller } from './caller.js';
import { compressed } from './compressed.js';
import { languageOf } from './language.js';
import { Problem } from './problem.js';

export const ACCESS = 'plimsoll:access';

export interface SignedRequest extends FastifyRequest {
  caller?: Caller;
}

/** A request as its handler gets it: checked against its route, and from a caller who may make it. */
export type Asked<Name extends RouteName> = InputOf<Name> & {
  readonly route: Name;
  readonly caller: (typeof routes)[Name]['allow'] extends 'public' ? undefined : Caller;
  /** For what people will read. A `Problem` needs none: it carries both. */
  readonly language: Language;
  /** For the few that need a cookie, an upload or another status. */
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
};

type Answer<Name extends RouteName> =
  AnswerOf<Name> | ((typeof routes)[Name] extends { file: unknown } ? StreamableFile : never);

interface Handler<Name extends RouteName> {
  execute: (asked: Asked<Name>) => Answer<Name> | Promise<Answer<Name>>;
}

/** Gives an answer in the format that its request asked for. */
export abstract class Exporter {
  abstract inFormat(answer: unknown, request: SignedRequest): unknown;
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
      private readonly exporter: Exporter,
      private readonly http: HttpAdapterHost,
    ) {}

    @RequestMapping({ method: RequestMethod[method], path: path.replace(/\{(\w+)\}/g, ':$1') })
    @HttpCode(status)
    @SetMetadata(ACCESS, route)
    async handle(@Req() request: SignedRequest, @Res() reply: FastifyReply): Promise<void> {
      const message = Object.assign(new Message!(), checked(parameters, request.params, PATH), {
        route: name,
        query: route.query && checked(route.query, ownPartOf(request.query, route.query), QUERY),
        body: route.body ? checked(route.body, request.body, BODY) : request.body,
        caller: request.caller,
        language: languageOf(request),
        request,
        reply,
      });
      const made: unknown = await (isQuery ? this.queries.execute(message) : this.commands.execute(message));
      const answer = route.compressed ? await compressed(made, request, reply) : made;
      // Were it returned, Nest would note the request in a WeakMap, from which only a full collection frees it.
      this.http.httpAdapter.reply(reply, await this.exporter.inFormat(answer, request));
    }
  }
  return RouteController;
}

const PATH = { en: 'The path', zh: '路径' };
const QUERY = { en: 'The query', zh: '查询参数' };
const BODY = { en: 'The body', zh: '请求内容' };

/** Every route takes `language` and `preview`, even one that refuses parameters that it does not know. */
function ownPartOf(query: unknown, schema: z.ZodObject): unknown {
  const { language, preview, ...rest } = query as Record<string, unknown>;
  return 'language' in schema.shape ? { ...rest, language } : rest;
}

/** Words its faults as those of events are worded. */
function checked<Value>(schema: z.ZodType<Value>, value: unknown, part: Words): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw Problem.inFields(faultsAgainst(schema, value), part);
}
