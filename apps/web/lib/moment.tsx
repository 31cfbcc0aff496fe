import { type ComponentProps, useSyncExternalStore } from 'react';
import { Link, useSearchParams } from 'wouter';
import { type Params, useApi } from './api.js';
import { LIVE_MS } from './live.js';

export interface Moment extends Params {
  readonly at?: string;
  readonly knownAt?: string;
}

const clock = new EventTarget();
let ticks = 0;
setInterval(() => {
  ticks++;
  clock.dispatchEvent(new Event('tick'));
}, 30_000);

function onTick(listener: () => void) {
  clock.addEventListener('tick', listener);
  return () => clock.removeEventListener('tick', listener);
}

/** Renders again twice a minute, so that "5 min ago" moves though nothing else does. */
export const useClock = (): void => void useSyncExternalStore(onTick, () => ticks);

/** The two clocks, which live in the address so that any view can be bookmarked or sent. */
export function useMoment() {
  useClock();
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
