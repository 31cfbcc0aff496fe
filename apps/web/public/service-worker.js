// Serves the console from the cache that offline/keep-console.ts fills. It is the same in every release: the page
// decides when to change to a new one, since only it knows whether the ship's copy is ready for the new rules.
/* global self, caches */

/** These open at once, however poor the link. Any other page needs the server anyway, so asks it first. */
const SHIPS_PAGES = /^\/(on-board|vessels|$)/;

const kept = (path) => caches.match(path, { cacheName: 'console', ignoreVary: true });

async function pageFor(request, path) {
  const page = await kept('/');
  if (!page) return fetch(request);
  if (SHIPS_PAGES.test(path)) return page;
  const fresh = await fetch(request).catch(() => undefined);
  return fresh && fresh.status < 500 ? fresh : page;
}

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname: path } = new URL(request.url);
  if (request.method !== 'GET' || /^\/(api|health|metrics)\b/.test(path)) return;
  if (request.mode === 'navigate') event.respondWith(pageFor(request, path));
  else if (path !== '/') event.respondWith(kept(path).then((file) => file ?? fetch(request)));
});
