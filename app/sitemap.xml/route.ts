import type { AccessRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";
import { serves } from "@/lib/policy/policy";
import { unavailable } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { serve } from "@/server/http/serve";
import { readIndex } from "@/server/indexer/indexProxy";
import { getPolicy } from "@/server/policy/policy";

export const dynamic = "force-dynamic";

/** All that the sitemap protocol allows in one file. The accesses with most members come first. */
const MAX_URLS = 50_000;

async function listPublicIds(): Promise<string[]> {
  const [ids, policy] = [[] as string[], await getPolicy()];
  for (let [page, hasNext] = [0, true]; hasNext && ids.length < MAX_URLS; page++) {
    const list = await readIndex<Page<AsJson<AccessRow>>>("accesses", { pageSize: 1_000, page });
    ids.push(
      ...list.items
        .filter(
          ({ id, holder, settings }) =>
            settings?.accessibility === "public" && serves(policy, { accessId: id, holder }),
        )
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
