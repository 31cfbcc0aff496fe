import { keeping, note, RELEASE } from '../lib/device.js';

/** Written by the build. */
interface Release {
  readonly id: string;
  readonly rulesVersion: string;
  readonly files: readonly string[];
}

const CACHE = 'console';

/** Browsers give a service worker only to HTTPS and to localhost. */
export const canKeepConsole = 'serviceWorker' in navigator && isSecureContext;

/**
 * Stores the server's release of the console, a file at a time, so that a dropped link loses little. Its page goes
 * in last, and only once the ship's copy for its rules is here: until then a reload gives the old console, whole.
 */
export async function keepConsole(): Promise<void> {
  const release = (await (await fetch('/release.json')).json()) as Release;
  if (!canKeepConsole) return fetchAhead(release);
  await navigator.serviceWorker.register('/service-worker.js');
  const cache = await caches.open(CACHE);
  for (const file of release.files) {
    if (!keeping()) return;
    if (!(await cache.match(file, { ignoreVary: true }))) await cache.add(file);
  }
  if (!keeping()?.heardAt?.[release.rulesVersion]) return;
  const isItsPage = async (page?: Response) => (await page?.clone().text())?.includes(release.id);
  if (!(await isItsPage(await cache.match('/')))) {
    const page = await fetch('/');
    if (!(await isItsPage(page))) throw new Error('The server changed its release meanwhile');
    await cache.put('/', page);
  }
  await navigator.serviceWorker.ready;
  note({ consoleKept: release.id === RELEASE ? 'this' : 'newer' });
  if (release.id !== RELEASE) return;
  for (const request of await cache.keys())
    if (!['/', ...release.files].includes(new URL(request.url).pathname)) await cache.delete(request);
}

/** With no service worker, the browser's own cache at least lets the open page load its other parts. */
async function fetchAhead({ id, files }: Release): Promise<void> {
  for (const file of files) await (await fetch(file)).blob();
  note({ consoleKept: id === RELEASE ? 'this' : 'newer' });
}

/** As found on loading, when the server may be out of reach. */
export async function noteKeptConsole(): Promise<void> {
  const page = await caches.match('/', { cacheName: CACHE });
  if ((await page?.text())?.includes(RELEASE)) note({ consoleKept: 'this' });
}

/** With no ship to keep it for, nothing would bring it up to date. */
export async function forgetConsole(): Promise<void> {
  if (!canKeepConsole) return;
  await caches.delete(CACHE);
  await (await navigator.serviceWorker.getRegistration())?.unregister();
  note({ consoleKept: undefined });
}
