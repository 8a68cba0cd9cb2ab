import { z } from "zod";

import { getSettings } from "@/server/config/settings";
import { anyone, route } from "@/server/http/route";
import { askIndexer } from "@/server/indexer/indexProxy";
import { siftList } from "@/server/moderation/lists";
import { getPolicy } from "@/server/policy/policy";

export const indexerRoutes = [
  route({
    name: "GET /api/index/{path}",
    summary: "The indexer's lists",
    limit: "index",
    by: anyone,
    params: { path: z.array(z.string()) },
    answer: z.json(),
    async handle({ params: { path }, url }) {
      const [response, policy] = await Promise.all([
        askIndexer(getSettings().indexerUrl, path, url.search),
        getPolicy(),
      ]);
      if (!response.ok || policy.sellers.length + policy.hidden.length === 0) return response;
      const sifted = siftList(
        policy,
        { path: path.join("/"), search: url.searchParams },
        await response.json(),
      );
      return Response.json(sifted, { headers: response.headers });
    },
  }),
];
