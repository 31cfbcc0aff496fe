import { createContext, use } from 'react';
import type { Permission, SessionView } from '#api';

export type { SessionView };

export const Session = createContext<SessionView | null>(null);

export function useSession() {
  const session = use(Session)!;
  return { ...session, may: (permission: Permission) => session.permissions.includes(permission) };
}

export const isCrew = ({ role }: SessionView): boolean => role === 'master' || role === 'officer';

/** The one ship on which this person serves, if there is just one. */
export const ownShipOf = (session: SessionView): string | undefined =>
  isCrew(session) && session.vessels?.length === 1 ? session.vessels[0] : undefined;
