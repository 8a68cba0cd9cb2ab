import { keccak256, toHex } from "viem";

import { writeCalendar, type CalendarEvent } from "@/lib/text/icalendar";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { toSeconds } from "@/server/db/scope";
import { readToken } from "@/server/http/params";
import { fromChain, Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { nameAll, pathOf } from "@/server/notices/describe";
import { findFeedOwner } from "@/server/notices/listeners";
import { listWatchesOf } from "@/server/notices/watches";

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
