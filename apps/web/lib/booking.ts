import { type ComponentType, createContext } from 'react';

export interface Bookable {
  readonly vessel: string;
  readonly finding: { readonly rule: string; readonly subject: string | null; readonly status: string };
}

/** What stands beside a finding to book its work. The app supplies it, as findings know nothing of planning. */
export const BookControl = createContext<ComponentType<Bookable>>(() => null);
