// Another site's calendar feed, on loopback.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";

/** An event for each pair of dates, such as ["2027-03-27", "2027-03-30"]. */
export const calendarOf = (...stays) =>
  [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    ...stays.flatMap((dates, uid) => [
      "BEGIN:VEVENT",
      `UID:${uid}`,
      `SUMMARY:${dates[2] ?? "Reserved"}`,
      ...["DTSTART", "DTEND"].map(
        (name, at) => `${name};VALUE=DATE:${dates[at].replaceAll("-", "")}`,
      ),
      "END:VEVENT",
    ]),
    "END:VCALENDAR",
    "",
  ].join("\r\n");

/** It serves `text` with an ETag, unless `answer` is set. */
export async function startFeed(text = calendarOf()) {
  const feed = {
    text,
    answer: undefined,
    statuses: [],
    url: "",
    close: () => void server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    if (feed.answer) return feed.answer(response, request);
    const etag = `"${createHash("sha256").update(feed.text).digest("hex")}"`;
    const isSame = request.headers["if-none-match"] === etag;
    feed.statuses.push(isSame ? 304 : 200);
    response.writeHead(isSame ? 304 : 200, { etag }).end(isSame ? undefined : feed.text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  feed.url = `http://127.0.0.1:${server.address().port}/secret-path.ics`;
  return feed;
}
