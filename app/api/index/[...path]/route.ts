import { getSettings } from "@/server/config/settings";
import { route } from "@/server/http/route";
import { askIndexer } from "@/server/indexer/indexProxy";

export const GET = route<{ path: string[] }>("index", ({ params, url }) =>
  askIndexer(getSettings().indexerUrl, params.path, url.search),
);
