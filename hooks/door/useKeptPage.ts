import { useQuery } from "@tanstack/react-query";

const WORKER = "/_next/static/door-worker.js";
const ASSET = /\/_next\/static\/[\w./~%-]+\.(?:js|css|woff2)/g;

/** Has a service worker keep this page and its code, and says whether a reload would now work with no network. */
export function useKeptPage(): boolean {
  const { isSuccess } = useQuery({
    queryKey: ["keptPage", location.pathname],
    queryFn: keepPage,
    staleTime: Infinity,
  });
  return isSuccess;
}

async function keepPage(): Promise<true> {
  const page = location.pathname;
  const registration = await navigator.serviceWorker.register(WORKER, { scope: page });
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  // The camera's reader would otherwise load at the first scan.
  const [html] = await Promise.all([
    fetch(page).then((response) => response.text()),
    import("jsqr"),
  ]);
  const assets = `${html} ${document.documentElement.innerHTML}`.match(ASSET) ?? [];
  const { port1, port2 } = new MessageChannel();
  const done = new Promise((resolve) => (port1.onmessage = resolve));
  worker?.postMessage(
    { type: "CACHE_URLS", payload: { urlsToCache: [page, ...new Set(assets)] } },
    [port2],
  );
  await done;
  return true;
}
