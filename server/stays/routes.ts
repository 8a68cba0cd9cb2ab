import { getAccess } from "@/lib/access/access";
import { accessTitle } from "@/lib/access/names";
import { getChainHead } from "@/lib/chain/time";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { findStayRoles, getAvailability } from "@/lib/sales/calendar";
import { isNightly, placeOf, unitsOfDays } from "@/lib/sales/units";
import { FEED_DAYS, writeFeed } from "@/lib/stays/feed";
import { dayAt } from "@/lib/text/zone";
import { atAccess } from "@/server/access/params";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromChain, Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";

export const stayRoutes = [
  route({
    name: "GET /api/access/{id}/calendar.ics",
    summary: "The dates that are taken",
    limit: "feed",
    by: anyone,
    params: atAccess,
    answer: "text/calendar",
    async handle({ params, headers }) {
      const { chainId, contracts } = getDeployment();
      const client = getChainClient();
      const ref = { contracts, accessId: params.id };
      const [access, { now }] = await fromChain(
        Promise.all([getAccess(client, ref), getChainHead(client)]),
      );
      if (!access) throw new Refusal(404, `There is no access ${ref.accessId}.`);
      const stay = findStayRoles(access)[0]?.stay;
      if (!stay) throw new Refusal(404, `Access ${access.id} has no calendar.`);

      const metadata = decodeMetadata(access.uri);
      const place = placeOf(stay, metadata?.timeZone);
      const count = FEED_DAYS[isNightly(stay) ? "nights" : "slots"];
      const span = unitsOfDays(place, { first: dayAt(now, place.zone), count });
      const feed = writeFeed({
        name: accessTitle(access.id, metadata?.name),
        id: [access.id, contracts.AccessRegistry, chainId].join("."),
        availability: await fromChain(getAvailability(client, { ...ref, stay, span })),
        place,
        now,
      });
      headers.set("content-type", "text/calendar; charset=utf-8");
      return new Response(feed, { headers });
    },
  }),
];
