import { createContext, use } from 'react';
import type { Permission, SessionView } from '#api';

export type { SessionView };

export const Session = createContext<SessionView | null>(null);

export function useSession() {
  const session = use(Session)!;
  return { ...session, may: (permission: Permission) => session.permissions.includes(permission) };
}
