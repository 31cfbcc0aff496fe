import type { Scope } from '#api';

const KEY = 'preview';

// It lasts as long as its tab, and leaves the session in the other tabs as it is.
const asked = new URLSearchParams(location.hash.slice(1)).get(KEY);
if (asked) {
  sessionStorage.setItem(KEY, asked);
  history.replaceState(null, '', location.pathname + location.search);
}

/** Set in a tab that shows what a link would. The server does the narrowing, as it will for the link. */
export const preview = sessionStorage.getItem(KEY);

export const previewUrl = (vessel: string, { extent, notes, plannedWork }: Scope): string =>
  `/#${KEY}=${[vessel, extent, notes && 'notes', plannedWork && 'plannedWork'].filter(Boolean).join(',')}`;

export function endPreview(): void {
  sessionStorage.removeItem(KEY);
  location.assign(`/vessels/${preview?.split(',')[0]}`);
}
