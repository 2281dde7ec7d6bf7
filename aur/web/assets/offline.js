// The service worker. The builder puts STAMP and FILES above, so any change to the site changes this file too.
const PREFIX = `aur ${registration.scope} `;

async function store() {
  const cache = await caches.open(PREFIX + STAMP);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "reload" })));
  await skipWaiting();
}

async function dropOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + STAMP);
  await Promise.all(older.map((name) => caches.delete(name)));
  await clients.claim();
}

async function serve(request) {
  return (await caches.match(request, { cacheName: PREFIX + STAMP, ignoreSearch: true })) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(store()));
addEventListener("activate", (event) => event.waitUntil(dropOlder()));
addEventListener("fetch", (event) => event.respondWith(serve(event.request)));
