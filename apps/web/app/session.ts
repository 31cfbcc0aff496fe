import { createContext, use } from 'react';
import type { Permission } from '../../server/access/caller.js';
import type { SessionView } from '../../server/access/sessions/session.controller.js';

export type { SessionView };

export const Session = createContext<SessionView | null>(null);

export function useSession() {
  const session = use(Session)!;
  return { ...session, may: (permission: Permission) => session.permissions.includes(permission) };
}
