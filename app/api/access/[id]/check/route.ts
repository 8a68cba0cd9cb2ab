import { readAccessId, readAccount, readRoles } from "@/server/http/params";
import { route } from "@/server/http/route";
import { readStanding } from "@/server/visitors/standing";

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
