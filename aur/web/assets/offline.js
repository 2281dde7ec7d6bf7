// The service worker. The builder puts STAMP and FILES above, so any change to the site changes this file too.
const PREFIX = `aur ${registration.scope} `;

// The large files are there already, since worker.js keeps them as it starts. The rest are only revalidated.
async function store() {
  const cache = await caches.open(PREFIX + STAMP);
  async function add(file) {
    if (await cache.match(file)) return;
    const response = await fetch(file, { cache: "no-cache" });
    if (!response.ok) throw new Error(file);
    // A copy, because a response that was redirected cannot answer a navigation.
    await cache.put(
      file,
      new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") } }),
    );
  }
  await Promise.all(FILES.map(add));
  await skipWaiting();
}

async function dropOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + STAMP);
  await Promise.all(older.map((name) => caches.delete(name)));
  await clients.claim();
}

async function serve(request) {
  const isTheFolder = request.url.split(/[?#]/)[0] === registration.scope;
  const kept = await caches.match(isTheFolder ? "index.html" : request, {
    cacheName: PREFIX + STAMP,
    ignoreSearch: true,
  });
  return kept ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(store()));
addEventListener("activate", (event) => event.waitUntil(dropOlder()));
addEventListener("fetch", (event) => event.respondWith(serve(event.request)));
