import type { z } from 'zod';
import { accessRoutes } from './access.js';
import { accountRoutes } from './accounts.js';
import { airRoutes } from './air.js';
import { alertRoutes } from './alerts.js';
import { auditRoutes } from './audit.js';
import { certificateRoutes } from './certificates.js';
import { changeRoutes } from './changes.js';
import { companyRoutes } from './company.js';
import { deliveryRoutes } from './deliveries.js';
import { importRoutes } from './imports.js';
import { logRoutes } from './log.js';
import { monitoringRoutes } from './monitoring.js';
import { onBoardRoutes } from './on-board.js';
import { planningRoutes } from './planning.js';
import { portStateRoutes } from './port-state.js';
import { portRoutes } from './ports.js';
import { registerRoutes } from './registers.js';
import { reportRoutes } from './reports.js';
import type { Route } from './route.js';
import { stabilityRoutes } from './stability.js';
import { subdivisionRoutes } from './subdivision.js';
import { emailRoutes, webhookRoutes } from './subscriptions.js';
import { tokenRoutes } from './tokens.js';
import { verificationRoutes } from './verification.js';
import { voyageRoutes } from './voyages.js';
import { workRoutes } from './work.js';

/** Every route, in the order of the reference. A route's name is its `operationId`. */
export const routes = {
  ...logRoutes,
  ...companyRoutes,
  ...verificationRoutes,
  ...importRoutes,
  ...registerRoutes,
  ...portRoutes,
  ...reportRoutes,
  ...changeRoutes,
  ...onBoardRoutes,
  ...certificateRoutes,
  ...planningRoutes,
  ...workRoutes,
  ...portStateRoutes,
  ...airRoutes,
  ...voyageRoutes,
  ...stabilityRoutes,
  ...subdivisionRoutes,
  ...alertRoutes,
  ...emailRoutes,
  ...webhookRoutes,
  ...deliveryRoutes,
  ...auditRoutes,
  ...accessRoutes,
  ...accountRoutes,
  ...tokenRoutes,
  ...monitoringRoutes,
};

export type RouteName = keyof typeof routes;

type Part<Name extends RouteName, Key extends keyof Route, Otherwise> =
  (typeof routes)[Name] extends Record<Key, infer Schema> ? z.output<Schema> : Otherwise;

type NamesIn<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;

type Frozen<Value> = Value extends object ? { readonly [Key in keyof Value]: Frozen<Value[Key]> } : Value;

/** A route's path parameters, query and body, once they are checked. */
export type InputOf<Name extends RouteName> = Readonly<
  Record<NamesIn<(typeof routes)[Name]['at']>, string>
> & {
  readonly query: Part<Name, 'query', undefined>;
  readonly body: Part<Name, 'body', unknown>;
};

/** What a route answers as JSON. */
export type AnswerOf<Name extends RouteName> = Frozen<
  | Part<Name, 'answer', (typeof routes)[Name] extends { file: unknown } ? never : void>
  | Part<Name, 'meanwhile', never>
>;
