import { route } from "@/lib/server/http/route";
import { askIndexer } from "@/lib/server/indexProxy";
import { getSettings } from "@/lib/server/settings";

export const GET = route<{ path: string[] }>("index", ({ params, url }) =>
  askIndexer(getSettings().indexerUrl, params.path, url.search),
);
