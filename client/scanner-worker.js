// The scanner's service worker. The build puts FILES and VERSION above it (script/scanner-worker.ts).
const PAGE = "/scanner";
const PREFIX = "scanner-";
const CACHE = PREFIX + VERSION;
const PATIENCE_MS = 1500;

async function install() {
  await (await caches.open(CACHE)).addAll([PAGE, ...FILES]);
  await self.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await self.clients.claim();
}

function cached(path) {
  return caches.match(path, { cacheName: CACHE, ignoreVary: true });
}

/** The server's page when it comes promptly, and otherwise the one cached together with its files. */
async function page(request) {
  const fresh = fetch(request);
  const prompt = await Promise.race([
    fresh.catch(() => undefined),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  return prompt?.ok ? prompt : ((await cached(PAGE)) ?? fresh);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.mode === "navigate") event.respondWith(page(request));
  else if (FILES.includes(pathname)) {
    event.respondWith(cached(pathname).then((response) => response ?? fetch(request)));
  }
});
