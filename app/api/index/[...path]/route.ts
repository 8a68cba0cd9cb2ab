import { askIndexer } from "@/lib/server/indexProxy";
import { getSettings } from "@/lib/server/settings";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  const { path } = await params;
  return askIndexer(getSettings().indexerUrl, path, new URL(request.url).search);
}
