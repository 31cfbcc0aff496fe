import { createContext, use } from 'react';
import type { EventType } from '#events';

/** An entry to be made. With no type, the person chooses one. A `visit` is several: all that a surveyor did. */
export interface Wanted {
  readonly vessel: string;
  readonly type?: EventType | 'visit';
  /** As much as is known. */
  readonly data?: object;
  /** It was forgotten, and must have happened before this instant. */
  readonly before?: string;
}

export const OpenEntry = createContext<(wanted: Wanted) => void>(() => undefined);

/** Opens an entry's form, filled in, over whatever page is shown. */
export const useOpenEntry = () => use(OpenEntry);
