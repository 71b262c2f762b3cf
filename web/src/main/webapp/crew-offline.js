// Serves a crew's list from what its page has kept, while the server cannot be reached.
const PATIENCE_MS = 6000;

addEventListener('install', () => skipWaiting());
addEventListener('activate', event => event.waitUntil(clients.claim()));
addEventListener('fetch', event => {
  const request = event.request;
  if (request.method !== 'GET' || !(request.mode === 'navigate' || request.url.includes('/jakarta.faces.resource/'))) return;
  event.respondWith(caches.match(request.url, {ignoreVary: true}).then(kept => kept
      ? Promise.race([fetch(request).catch(() => kept), new Promise(resolve => setTimeout(resolve, PATIENCE_MS, kept))])
      : fetch(request)));
});
