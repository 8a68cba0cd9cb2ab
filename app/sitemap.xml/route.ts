import type { AccessRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";
import { getSettings } from "@/server/config/settings";
import { unavailable } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { serve } from "@/server/http/serve";

export const dynamic = "force-dynamic";

/** All that the sitemap protocol allows in one file. The accesses with most members come first. */
const MAX_URLS = 50_000;

async function listPublicIds(): Promise<string[]> {
  const ids: string[] = [];
  for (let [page, hasNext] = [0, true]; hasNext && ids.length < MAX_URLS; page++) {
    const url = `${getSettings().indexerUrl}/accesses?pageSize=1000&page=${page}`;
    const response = await fetch(url, { signal: AbortSignal.timeout(10_000), cache: "no-store" });
    if (!response.ok) throw new Error(`The indexer answered ${response.status}.`);
    const list = (await response.json()) as Page<AsJson<AccessRow>>;
    ids.push(
      ...list.items
        .filter(({ settings }) => settings?.accessibility === "public")
        .map(({ id }) => id),
    );
    hasNext = list.hasNext;
  }
  return ids;
}

const sitemap = route({
  name: "GET /sitemap.xml",
  summary: "The public accesses",
  limit: "sitemap",
  by: anyone,
  answer: "application/xml",
  async handle({ origin, headers }) {
    const ids = await listPublicIds().catch((error: unknown) => {
      throw unavailable("The list of accesses is not available. Try again.", error);
    });
    const urls = ["/", ...ids.map((id) => `/access/${id}`)]
      .slice(0, MAX_URLS)
      .map((path) => `<url><loc>${origin}${path}</loc></url>`);
    headers.set("content-type", "application/xml");
    headers.set("cache-control", "public, max-age=600");
    const xml = `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.join("")}</urlset>\n`;
    return new Response(xml, { headers });
  },
});

export const GET = (request: Request): Promise<Response> => serve(sitemap, request);
