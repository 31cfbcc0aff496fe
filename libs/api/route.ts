import { z } from 'zod';
import { fields, said } from '#events';
import type { Permission } from './roles.js';
import type { Extent } from './scope.js';

export const API = '/api/v1';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** All that is promised of one route. The server validates, guards and documents it by this alone. */
export interface Route {
  /** Under `API`, unless it is `unversioned`. */
  readonly at: `${Method} /${string}`;
  readonly unversioned?: true;
  /** `public` is for routes that tell nothing, or that carry a secret of their own. */
  readonly allow: Permission | 'public';
  /** The narrowest shared link that may use it, if it allows `read`. Default: `record`. */
  readonly sharedFrom?: Extent;
  /** Opens it to a link that was given this, whatever it allows. */
  readonly sharedWith?: 'plannedWork';
  readonly summary: string;
  /** A POST that only asks. Like a GET it is a query; any other route is a command. */
  readonly storesNothing?: true;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  /** A body that its handler checks, by media type: a file, or a batch whose faults need their places. */
  readonly upload?: Readonly<Record<string, z.ZodType>>;
  readonly answer?: z.ZodType;
  /** Its answer is large and crosses a ship's link, so it is gzipped for a caller who takes that. */
  readonly compressed?: true;
  /** The media types of an answer that is not JSON. */
  readonly file?: readonly string[];
  /** Default: 204 with nothing to answer, 201 for a POST that stores, and else 200. */
  readonly status?: number;
  /** What it answers with 202 while the work goes on. */
  readonly meanwhile?: z.ZodType;
  /** What a status means here, where that is more than HTTP says. */
  readonly statuses?: Readonly<Record<number, string>>;
}

/** A path's parameters mean the same in every route. One that is not listed is any text. */
export const pathParameters: Readonly<Record<string, z.ZodType>> = {
  vessel: fields.vesselId,
  id: z.uuid({ error: said('must be an id that this API gave', '须为本接口给出的 id') }),
  sha256: z.hash('sha256'),
};

/** Where a route is, and what follows from its description. */
export function detailsOf(route: Route) {
  const [method, path] = route.at.split(' ') as [Method, string];
  const isQuery = method === 'GET' || route.storesNothing === true;
  const names = [...path.matchAll(/\{(\w+)\}/g)].map((match) => match[1]!);
  const usual = !route.answer && !route.file ? 204 : method === 'POST' && !isQuery ? 201 : 200;
  return {
    method,
    path: route.unversioned ? path : API + path,
    parameters: z.object(Object.fromEntries(names.map((name) => [name, pathParameters[name] ?? z.string()]))),
    isQuery,
    status: route.status ?? usual,
  };
}

/** Routes by name, under their heading in the reference. */
export function group<const Routes extends Record<string, Route>>(tag: string, routes: Routes) {
  const tagged = Object.entries(routes).map(([name, route]) => [name, { ...route, tag }]);
  return Object.fromEntries(tagged) as { [Name in keyof Routes]: Routes[Name] & { tag: string } };
}
