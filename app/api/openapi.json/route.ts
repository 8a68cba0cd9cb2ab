import { writeOpenApi } from "@/server/http/openApi";
import { route } from "@/server/http/route";

export const dynamic = "force-dynamic";

export const GET = route("read", async ({ origin }) => writeOpenApi(origin), {
  "access-control-allow-origin": "*",
});
