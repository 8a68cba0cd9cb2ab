import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";

import { isNull } from "drizzle-orm";

import { round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { HOLDER } from "@/bench/web/crowd";
import { findFreePorts } from "@/scripts/stack/ports";
import type { Database } from "@/server/db/open";
import { calendars } from "@/server/stays/tables";

/** The demo's flat. */
const ACCESS_ID = 8n;
const MOST_SECONDS = 15 * 60;
const BOOKINGS = 20;

function writeCalendar(): string {
  const day = (ahead: number): string =>
    new Date(Date.now() + ahead * 86_400_000).toISOString().slice(0, 10).replaceAll("-", "");
  const events = Array.from({ length: BOOKINGS }, (_, at) => [
    ...["BEGIN:VEVENT", `UID:${at}`, "SUMMARY:Reserved"],
    ...[
      `DTSTART;VALUE=DATE:${day(100 + 7 * at)}`,
      `DTEND;VALUE=DATE:${day(103 + 7 * at)}`,
      "END:VEVENT",
    ],
  ]);
  return ["BEGIN:VCALENDAR", "VERSION:2.0", ...events.flat(), "END:VCALENDAR", ""].join("\r\n");
}

/**
 * Feeds that all come due at once, behind one that hangs. They are all one host's, which is the
 * slowest case, since the worker reads only a few of a host's at a time.
 */
export async function measureFeeds(db: Database, deployment: string, count: number): Promise<void> {
  const [text, asked] = [writeCalendar(), [] as number[]];
  const server = createServer(({ url }, response) => {
    if (url === "/0") return;
    asked.push(performance.now());
    response.end(text);
  });
  const { web: port } = await findFreePorts();
  await once(server.listen(port, "127.0.0.1"), "listening");

  await db.insert(calendars).values(
    Array.from({ length: count + 1 }, (_, at) => ({
      ...{ deployment, accessId: ACCESS_ID, holder: HOLDER.address },
      ...{ url: `http://127.0.0.1:${port}/${at}`, spans: [], validators: {}, problem: "Unread" },
    })),
  );
  const began = performance.now();
  while ((await db.$count(calendars, isNull(calendars.problem))) < count) await pause(500);
  const seconds = round((performance.now() - began) / 1_000);
  await db.delete(calendars);
  server.close().closeAllConnections();

  const longest = Math.max(...asked.slice(1).map((at, index) => at - asked[index]!));
  printTable(
    [`${count} feeds, and one that hangs`, "Seconds", "Result"],
    [
      ["Until all are read", seconds, verdict(seconds, MOST_SECONDS)],
      ["The longest pause between two", round(longest / 1_000, 1), ""],
    ],
  );
}
