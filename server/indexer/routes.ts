import { z } from "zod";

import { getSettings } from "@/server/config/settings";
import { anyone, route } from "@/server/http/route";
import { askIndexer } from "@/server/indexer/indexProxy";

export const indexerRoutes = [
  route({
    name: "GET /api/index/{path}",
    summary: "The indexer's lists",
    limit: "index",
    by: anyone,
    params: { path: z.array(z.string()) },
    answer: z.json(),
    handle: ({ params, url }) => askIndexer(getSettings().indexerUrl, params.path, url.search),
  }),
];
