import { keccak256, toHex } from "viem";

import { getChainClient } from "@/lib/server/chainClient";
import { fromDatabase } from "@/lib/server/db/database";
import { findFeedOwner } from "@/lib/server/db/listeners";
import { toSeconds } from "@/lib/server/db/scope";
import { listWatchesOf } from "@/lib/server/db/watches";
import { getDeployment } from "@/lib/server/deployment";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { readToken } from "@/lib/server/http/params";
import { fromChain, Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";
import { nameAll, pathOf } from "@/lib/server/notices/describe";
import { writeCalendar, type CalendarEvent } from "@/lib/text/icalendar";

export const GET = route("feed", async ({ url, origin, headers }) => {
  const account = await fromDatabase((db) => findFeedOwner(db, readToken(url)));
  if (!account)
    throw new Refusal(404, "There is no such calendar. Its link may have been replaced.");
  const deployment = await nameDeployment();
  const watches = await fromDatabase((db) => listWatchesOf(db, deployment, account));

  const subjects = watches.map(({ subject }) => subject);
  const names = await fromChain(nameAll(getChainClient(), getDeployment().contracts, subjects));
  const events: CalendarEvent[] = [];
  for (const [index, { key, subject, dates }] of watches.entries()) {
    const own = dates.filter(({ to }) => to === account);
    for (const [place, { title, start, end = start }] of own.entries()) {
      // An id outlasts a change of date, unless only the date tells two entries apart.
      const isFirst = own.findIndex((one) => one.title === title) === place;
      const uid = keccak256(toHex([deployment, key, title, ...(isFirst ? [] : [start])].join()));
      events.push({
        uid,
        start,
        end,
        summary: `${title}: ${names[index]}`,
        url: origin + pathOf(subject),
      });
    }
  }
  headers.set("content-type", "text/calendar; charset=utf-8");
  return new Response(writeCalendar({ name: "Latchkey", events, now: toSeconds(new Date()) }), {
    headers,
  });
});
