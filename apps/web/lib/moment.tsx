import type { ComponentProps } from 'react';
import { Link, useSearchParams } from 'wouter';
import { LIVE_MS, type Params, useApi } from './api.js';

export interface Moment extends Params {
  readonly at?: string;
  readonly knownAt?: string;
}

/** The two clocks, which live in the address so that any view can be bookmarked or sent. */
export function useMoment() {
  const [search] = useSearchParams();
  const time = (name: string) =>
    Number.isNaN(Date.parse(search.get(name) ?? '')) ? undefined : search.get(name)!;
  const moment: Moment = { at: time('at'), knownAt: time('knownAt') };
  const pairs = Object.entries(moment).filter((pair): pair is [string, string] => !!pair[1]);
  return {
    moment,
    live: pairs.length === 0,
    now: moment.at ? Date.parse(moment.at) : Date.now(),
    suffix: pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '',
  };
}

/** An answer for the moment in the address, kept fresh when that is now. */
export function useAtMoment<Answer>(route: string, params: Params = {}, everyMs = LIVE_MS) {
  const { moment, live } = useMoment();
  return useApi<Answer>(route, { ...moment, ...params }, live && everyMs);
}

/** A link that stays at the same moment. */
export function Go({ to, ...rest }: { to: string } & Omit<ComponentProps<'a'>, 'href' | 'ref'>) {
  return <Link href={to + useMoment().suffix} {...rest} />;
}
