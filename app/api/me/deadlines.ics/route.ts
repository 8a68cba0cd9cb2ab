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
import { describeAbout, pathOf } from "@/lib/server/notices/describe";
import { writeCalendar, type CalendarEvent } from "@/lib/text/icalendar";

/** The soonest of them, if there are more. */
const MAX_SUBJECTS = 200;

export const GET = route("feed", async ({ url, origin, headers }) => {
  const account = await fromDatabase((db) => findFeedOwner(db, readToken(url)));
  if (!account)
    throw new Refusal(404, "There is no such calendar. Its link may have been replaced.");
  const deployment = await nameDeployment();
  const watches = await fromDatabase((db) => listWatchesOf(db, deployment, account, MAX_SUBJECTS));

  const names = new Map<string, string>();
  const events: CalendarEvent[] = [];
  for (const { key, within, subject, dates } of watches) {
    const name =
      names.get(within) ??
      (await fromChain(describeAbout(getChainClient(), getDeployment().contracts, subject))).name;
    names.set(within, name);
    for (const { title, start, end = start } of dates.filter(({ to }) => to === account)) {
      const uid = keccak256(toHex([deployment, key, title].join()));
      events.push({ uid, start, end, summary: `${title}: ${name}`, url: origin + pathOf(subject) });
    }
  }
  headers.set("content-type", "text/calendar; charset=utf-8");
  return new Response(writeCalendar({ name: "Latchkey", events, now: toSeconds(new Date()) }), {
    headers,
  });
});
