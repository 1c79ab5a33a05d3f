/** The service worker. It keeps one build of the page, so that it starts with no network. */

/** The build puts this in front. */
declare const BUILD: { page: string; name: string; files: string[]; spanish: string[] };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  addEventListener(
    type: 'install' | 'activate' | 'fetch' | 'notificationclick',
    listener: (event: WorkerEvent) => void,
  ): void;
  location: { search: string };
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void>; matchAll(): Promise<{ focus(): Promise<unknown> }[]> };
};

const PREFIX = `steward-${BUILD.page}-`;
const CACHE = PREFIX + BUILD.name;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  // An asset's name changes with its content, so what the page has just fetched is not fetched again.
  await cache.addAll(
    [...BUILD.files, ...(self.location.search === '?spanish' ? BUILD.spanish : [])].map(
      (file) => new Request(file, { cache: file.startsWith('assets/') ? 'force-cache' : 'reload' }),
    ),
  );
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const former = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(former.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(request, { ignoreSearch: true, ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && request.url.includes('/assets/'))
    await cache.put(request, response.clone()).catch(() => undefined);
  return response;
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
self.addEventListener('notificationclick', (event) =>
  event.waitUntil(self.clients.matchAll().then(([page]) => page?.focus())),
);

export {};
