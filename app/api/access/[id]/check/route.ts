import { readStanding } from "@/lib/server/gate/standing";
import { readAccessId, readAccount, readRoles } from "@/lib/server/http/params";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>(
  "check",
  async ({ params, url }) => {
    const accessId = readAccessId(params.id);
    const account = readAccount(...url.searchParams.getAll("account"));
    const roles = readRoles(url);
    return (await readStanding(accessId, account, roles.length > 0 ? { roles } : {})).check;
  },
  // The answer is public on the chain, so any site's page may ask.
  { "access-control-allow-origin": "*" },
);
