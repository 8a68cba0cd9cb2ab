import assert from "node:assert/strict";
import dns from "node:dns/promises";
import { after, before, describe, it } from "node:test";

import { toDayText } from "@/lib/text/zone";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { calendars } from "@/server/stays/tables";
import { STAY_WORK } from "@/server/stays/work";
import { oneTime } from "@/test/access/terms";
import { DAY } from "@/test/support/chain";
import { calendarOf, startFeed } from "@/test/support/feed";
import { selling } from "@/test/support/selling";
import { Browser, getServer } from "@/test/support/server";

const server = await getServer();

describe("a followed calendar", () => {
  let holder;
  before(async () => {
    holder = await server.signedIn(server.holder);
  });
  after(closeDatabase);

  const today = () => Number(server.chain.now() / DAY);
  const nights = (from, to, title?) => [toDayText(today() + from), toDayText(today() + to), title];
  const span = (from, to) => ({ first: today() + from, count: to - from });

  async function setUp(t, ...texts) {
    const access = await server.open(oneTime());
    const stay = {
      calendar: server.contracts.StayCalendar,
      unit: 86_400,
      utcOffset: 0,
      checkIn: 54_000,
      checkOut: 39_600,
      shortest: 1,
      longest: 30,
    };
    await selling(server, access).setOptions(
      { id: 1, terms: oneTime({ duration: DAY, maxAdvance: 365n * DAY }) },
      { stay },
    );
    const at = `access/${access.id}`;
    const feeds = [];
    for (const text of texts) {
      const feed = await startFeed(text);
      t.after(feed.close);
      feeds.push(
        Object.assign(feed, (await holder.ask("POST", `${at}/calendars`, { url: feed.url })).body),
      );
    }
    return {
      at,
      access,
      feeds,
      read: async () => (await holder.ask("POST", `${at}/calendars/read`)).body.items,
    };
  }

  it("is asked conditionally, replaces its last reading, and is never given its own nights", async (t) => {
    const {
      at,
      feeds: [one, two],
      read,
    } = await setUp(
      t,
      calendarOf(nights(3, 5), nights(20, 40, "Airbnb (Not available)")),
      calendarOf(nights(9, 10)),
    );
    const taken = async () => (await new Browser().get(`${at}/elsewhere`)).body.spans;
    const starts = async (query) =>
      (await new Browser().get(`${at}/calendar.ics${query}`)).body.match(
        /(?<=DTSTART;VALUE=DATE:)\d+/g,
      ) ?? [];
    const day = (days) => toDayText(today() + days).replaceAll("-", "");
    assert.deepEqual(await taken(), [span(3, 5), span(9, 10)]);
    assert.deepEqual(
      [await starts(""), await starts(`?for=${one.id}`), await starts(`?for=${two.id}`)],
      [[], [day(9)], [day(3)]],
    );

    await read();
    one.text = calendarOf();
    assert.doesNotMatch(JSON.stringify(await read()), /secret-path/);
    assert.deepEqual([await taken(), one.statuses], [[span(9, 10)], [200, 304, 200]]);

    two.text = calendarOf();
    await fromDatabase((db) =>
      db.update(calendars).set({ triedAt: new Date(Date.now() - 61_000) }),
    );
    assert.deepEqual(await taken(), [], "a checkout reads a stale one again");
  });

  it("keeps its last good nights, and says why, whatever is wrong with it", async (t) => {
    const {
      feeds: [feed],
      read,
    } = await setUp(t, calendarOf(nights(3, 5)));
    t.mock.method(dns, "lookup", async (host) => [
      { address: host === "127.0.0.1" ? host : "127.0.0.2", family: 4 },
    ]);
    const faults = [
      [/HTTP 500/, (response) => response.writeHead(500).end()],
      [/web page/, (response) => response.end("\n<!DOCTYPE html><title>Log in</title>")],
      [/cut short/, (response) => response.end(calendarOf(nights(7, 8)).slice(0, -30))],
      [
        /cut short/,
        (response) =>
          response
            .writeHead(200, { "content-length": 9_999 })
            .write(calendarOf(), () => response.destroy()),
      ],
      [/limit of 5 MB/, (response) => response.end(Buffer.alloc(6e6, "a"))],
      [/not a calendar/, (response) => response.end("")],
      [
        /private address/,
        (response) => response.writeHead(302, { location: "https://inside.example/" }).end(),
      ],
      [/redirects more/, (response) => response.writeHead(302, { location: "/again" }).end()],
      [/Could not connect/, (response) => response.destroy()],
    ];
    for (const [reason, answer] of faults) {
      feed.answer = answer;
      const [{ problem, spans }] = await read();
      assert.match(problem, reason);
      assert.deepEqual(spans, [span(3, 5)]);
    }
    feed.answer = undefined;
    assert.equal((await read())[0].problem, null);
  });

  it("tells its host once it has failed for an hour", async (t) => {
    const {
      feeds: [feed],
    } = await setUp(t, calendarOf());
    feed.answer = (response) => response.writeHead(403).end();
    const run = () =>
      fromDatabase((db) =>
        STAY_WORK.run(
          { db, client: getChainClient(), deployment: getDeployment(), settings: getSettings() },
          feed.id,
        ),
      );
    assert.deepEqual(await run(), []);
    await fromDatabase((db) =>
      db.update(calendars).set({ readAt: new Date(Date.now() - 3_700_000) }),
    );
    const [{ to, facts }] = await run();
    assert.deepEqual(
      [to, facts.host, facts.problem],
      [server.holder, "127.0.0.1", "It answered HTTP 403."],
    );
  });

  it("is one of five at most, and is refused at an address that a webhook would be", async (t) => {
    const { at, feeds } = await setUp(t, ...Array(6).fill(calendarOf()));
    assert.match(feeds[5].error, /can follow 5/);
    t.mock.method(dns, "lookup", async () => [{ address: "127.0.0.2", family: 4 }]);
    for (const [url, reason] of [
      ["http://inside.example/", /https/],
      ["webcal://inside.example/", /private address/],
      ["nothing", /not a URL/],
    ])
      assert.match((await holder.ask("POST", `${at}/calendars`, { url })).body.error, reason);
  });
});
