// Keeps a door's page, and the code that it loads, for a reload with no network. Its scope is that one page.

import { CacheFirst, ExpirationPlugin, NetworkFirst, Serwist } from "serwist";

const matchOptions = { ignoreVary: true };

/** A proxy's error page is no answer either. */
async function fetchDidSucceed({ response }: { response: Response }): Promise<Response> {
  if (response.status >= 500) throw new Error("The server is down.");
  return response;
}

new Serwist({
  skipWaiting: true,
  runtimeCaching: [
    {
      matcher: ({ url, sameOrigin }) =>
        sameOrigin && /^\/access\/\d+\/door$/.test(url.pathname + url.search),
      handler: new NetworkFirst({
        cacheName: "door-pages",
        networkTimeoutSeconds: 4,
        matchOptions,
        plugins: [{ fetchDidSucceed }],
      }),
    },
    {
      matcher: ({ url, sameOrigin }) => sameOrigin && url.pathname.startsWith("/_next/static/"),
      handler: new CacheFirst({
        cacheName: "door-code",
        matchOptions,
        plugins: [new ExpirationPlugin({ maxEntries: 300, matchOptions })],
      }),
    },
  ],
}).addEventListeners();
