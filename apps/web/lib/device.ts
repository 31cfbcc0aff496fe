import { useSyncExternalStore } from 'react';
import type { SessionView } from '#api';
import { preview } from './preview.js';

/** The one ship that this device keeps, so as to work with no link. Her copy itself is in IndexedDB. */
export interface Keeping {
  readonly vessel: string;
  /** Whoever signed in last, for when the server cannot be asked. */
  readonly session: SessionView;
  /** Changes with the copy. Missing until there is one. */
  readonly edition?: string;
  /** When each version of the rules last had its copy brought up to date, by this device's clock. */
  readonly heardAt?: Readonly<Record<string, number>>;
  readonly officeRules?: string;
}

/** What this tab has found out since it was loaded. */
export interface Conditions {
  /** Missing until the server has been tried. */
  readonly link?: 'up' | 'down' | 'signed-out';
  /** When the server last told of its changes, if it should have done so since. */
  readonly unheardSince?: number;
  /** The unsent entries that reach back before the copy. */
  readonly uncounted?: readonly string[];
  readonly clockAheadMs?: number;
  /** `newer` is a later release than the one that is running. */
  readonly consoleKept?: 'this' | 'newer';
  /** Why the copy could not be brought up to date, though the server answers. */
  readonly fault?: string;
}

const KEY = 'on board';

const built = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)!.content;
export const RULES_VERSION = built('rules-version');
export const RELEASE = built('release');

const listeners = new Set<() => void>();
let changes = 0;
let conditions: Conditions = {};

/** For anything that this device stores. Other tabs hear of it from the browser. */
export function deviceChanged(): void {
  changes++;
  for (const listener of listeners) listener();
}
addEventListener('storage', deviceChanged);

export function onDeviceChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A preview must show what the server would tell a link, not this device's copy. */
export const keeping = () =>
  preview ? undefined : ((JSON.parse(localStorage.getItem(KEY) ?? 'null') as Keeping | null) ?? undefined);

export function setKeeping(next: Keeping | undefined): void {
  if (next) localStorage.setItem(KEY, JSON.stringify(next));
  else localStorage.removeItem(KEY);
  deviceChanged();
}

export const conditionsNow = (): Conditions => conditions;

export function note(found: Conditions): void {
  const next = { ...conditions, ...found };
  if (JSON.stringify(next) === JSON.stringify(conditions)) return;
  conditions = next;
  deviceChanged();
}

/** Renders again whenever any of this changes, the outbox included. */
export function useDevice() {
  useSyncExternalStore(onDeviceChange, () => changes);
  const kept = keeping();
  return { ...conditions, kept, heardAt: kept?.heardAt?.[RULES_VERSION] };
}

/** Is this a route that the copy on board answers for? */
export function isAnsweredOnBoard(route: string, params?: { vessel?: unknown }): boolean {
  const kept = keeping();
  if (!kept?.heardAt?.[RULES_VERSION]) return false;
  if (route === '/certificates') return params?.vessel === kept.vessel;
  const hers = /^\/vessels\/([^/]+)\/(compliance|what-if|readiness|events|survey-plan|areas)$/.exec(route);
  return hers ? hers[1] === kept.vessel : route === '/rules' || route === '/ports';
}
