import { z } from "zod";
import { keccak256, toHex } from "viem";

import { writeCalendar, type CalendarEvent } from "@/lib/text/icalendar";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { toSeconds } from "@/server/db/scope";
import { requireService } from "@/server/health/services";
import { countRow } from "@/server/http/limits";
import { tokenParam } from "@/server/http/params";
import { fromChain, Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { nameAll, pathOf } from "@/server/notices/describe";
import { findFeedOwner, findListener, renewFeed } from "@/server/notices/listeners";
import { listWatchesOf } from "@/server/notices/watches";
import { anyAccount } from "@/server/session/session";

const urlOf = (origin: string, token: string): string =>
  `${origin}/api/me/deadlines.ics?token=${token}`;

export const feedRoutes = [
  route({
    name: "GET /api/me/feed",
    summary: "The link to the account's calendar",
    limit: "read",
    by: anyAccount,
    answer: z.object({ url: z.string().nullable() }),
    async handle({ caller: account, origin }) {
      const token = (await fromDatabase((db) => findListener(db, account)))?.feedToken;
      return { url: token ? urlOf(origin, token) : null };
    },
  }),
  route({
    name: "POST /api/me/feed",
    summary: "Makes a new link to it. Any earlier one stops working",
    limit: "edit",
    by: anyAccount,
    answer: z.object({ url: z.string() }),
    async handle({ caller: account, origin, request }) {
      await requireService("worker");
      await countRow(request.headers, account);
      return { url: urlOf(origin, await fromDatabase((db) => renewFeed(db, account))) };
    },
  }),
  route({
    name: "GET /api/me/deadlines.ics",
    summary: "An account's deadlines",
    limit: "feed",
    by: anyone,
    query: { token: tokenParam },
    answer: "text/calendar",
    async handle({ query, origin, headers }) {
      const account = await fromDatabase((db) => findFeedOwner(db, query.token));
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
          const uid = keccak256(
            toHex([deployment, key, title, ...(isFirst ? [] : [start])].join()),
          );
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
    },
  }),
];
