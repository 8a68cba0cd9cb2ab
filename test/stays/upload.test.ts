// Each calendar here is written for the test, in the form that its named source exports.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";

import { timesOf } from "@/lib/sales/units";
import { readCalendarFile } from "@/lib/stays/upload/readCalendarFile";

import { at, DELHI_DESK, LISBON, nights, placeIn } from "./places";

const now = at("2027-01-01T12:00Z");
const block = (name, ...lines) => [`BEGIN:${name}`, ...lines.flat(), `END:${name}`];
const event = (...lines) => block("VEVENT", ...lines);
const calendar = (...lines) => block("VCALENDAR", "VERSION:2.0", ...lines).join("\r\n");
const read = (content, place = LISBON) => readCalendarFile(new Blob([content]), { place, now });
const outcomes = async (...given) =>
  (await read(...given)).map(({ spans, leftOut }) => leftOut ?? spans);

const sample = (name) => readFileSync(`test/fixtures/calendars/${name}.ics`);
const single = (...dates) => dates.map((date) => nights(`2027-${date}`, 1));

const RESERVED = event(
  "DTEND;VALUE=DATE:20270305",
  "DTSTART;VALUE=DATE:20270302",
  "UID:1@airbnb.com",
  "SUMMARY:Reserved",
);

describe("an uploaded calendar", () => {
  it("from Airbnb or Booking.com blocks the nights, and not the day of leaving", async () => {
    const closed = event(
      "DTSTART;VALUE=DATE:20261230",
      "DTEND;VALUE=DATE:20270103",
      "SUMMARY:CLOSED - Not av",
      " ailable\\, sorry",
    );
    assert.deepEqual(await read(calendar(RESERVED, closed)), [
      { title: "Reserved", spans: [nights("2027-03-02", 3)] },
      { title: "CLOSED - Not available, sorry", spans: [nights("2027-01-01", 2)] },
    ]);
  });

  it("from Google follows repeats, with those that were dropped, moved or cancelled", async () => {
    const zoned = (name, date, time = "200000") => `${name};TZID=Europe/Lisbon:2027${date}T${time}`;
    const text = calendar(
      event(
        "UID:a",
        zoned("DTSTART", "0315"),
        zoned("DTEND", "0315", "220000"),
        "RRULE:FREQ=WEEKLY;COUNT=5;BYDAY=MO",
        zoned("EXDATE", "0322"),
      ),
      event(
        "UID:a",
        zoned("RECURRENCE-ID", "0329"),
        zoned("DTSTART", "0331"),
        zoned("DTEND", "0331", "220000"),
      ),
      event("UID:a", zoned("RECURRENCE-ID", "0405"), zoned("DTSTART", "0405"), "STATUS:CANCELLED"),
      // Between check-out and check-in, by summer time.
      event("DTSTART:20270701T100000Z", "DTEND:20270701T140000Z"),
      event("DTSTART:20270701T095900Z", "DTEND:20270701T140100Z"),
      event("DTSTART;VALUE=DATE:20260701"),
    );
    assert.deepEqual(await outcomes(text), [
      [nights("2027-03-15", 1), nights("2027-04-12", 1)],
      [nights("2027-03-31", 1)],
      "It is cancelled.",
      "It takes up no night or slot.",
      [nights("2027-06-30", 2)],
      "It is past.",
    ]);
  });

  it("from Outlook uses the file's own zones, and its way of writing whole days", async () => {
    const zone = block(
      "VTIMEZONE",
      "TZID:Tokyo Standard Time",
      block("STANDARD", "DTSTART:16010101T000000", "TZOFFSETFROM:+0900", "TZOFFSETTO:+0900"),
    );
    const times = (from, to) => [
      `DTSTART;TZID=Tokyo Standard Time:${from}00`,
      `DTEND;TZID=Tokyo Standard Time:${to}00`,
    ];
    const text = calendar(
      zone,
      event(...times("20270210T0200", "20270210T0300")),
      event(...times("20270212T0000", "20270213T0000"), "X-MICROSOFT-CDO-ALLDAYEVENT:TRUE"),
      event("DTSTART;TZID=Nowhere:20270301T100000"),
    );
    assert.deepEqual(await outcomes(text), [
      [nights("2027-02-09", 1)],
      [nights("2027-02-12", 1)],
      "Its time zone, Nowhere, is unknown.",
    ]);
  });

  it("blocks each slot that an event touches", async () => {
    const [[span]] = await outcomes(
      calendar(event("DTSTART:20270110T101500", "DURATION:PT1H")),
      DELHI_DESK,
    );
    assert.deepEqual(timesOf(DELHI_DESK, span), {
      startTime: at("2027-01-10T04:30Z"),
      endTime: at("2027-01-10T06:30Z"),
    });
  });

  it("is read whatever an editor did to its encoding and line ends", async () => {
    const text = calendar(RESERVED);
    for (const saved of [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, "utf16le"),
      text.replaceAll("\r\n", " \n"),
      text.replaceAll("\n", ""),
    ]) {
      assert.deepEqual(await outcomes(saved), [[nights("2027-03-02", 3)]]);
    }
  });

  it("is refused with the cause if it is none, is cut short, is packed or is too large", async () => {
    await assert.rejects(read("name,date"), /not a calendar file/);
    await assert.rejects(read(calendar(RESERVED).slice(0, -30)), /damaged or cut short/);
    await assert.rejects(read("PK\u0003\u0004"), /zip archive/);
    await assert.rejects(read(new Uint8Array(5 * 2 ** 20 + 1)), /over the limit of 5 MB/);
  });
});

describe("what services write their own way", () => {
  for (const [name, zone, expected] of [
    ["outlook-last-repeat", "Europe/London", [single("07-01", "07-08", "07-15")]],
    ["outlook-last-repeat", "America/Los_Angeles", [single("07-01", "07-08", "07-15")]],
    ["utc-exception", "Europe/Berlin", [single("06-01", "06-03")]],
    ["icloud-address", "Europe/London", [[nights("2027-05-03", 3)], single("06-12")]],
    ["bare-dates", "Europe/Lisbon", [[nights("2027-04-10", 3)]]],
    ["windows-zone-name", "Europe/Berlin", [[nights("2027-05-10", 2)]]],
  ]) {
    it(`${name}.ics is read in ${zone}`, async () => {
      assert.deepEqual(await outcomes(sample(name), placeIn(zone)), expected);
    });
  }

  it("a rule's end in UTC is an instant, on either side of Greenwich", async () => {
    const evenings = (zone, until) =>
      calendar(
        event(
          `DTSTART;TZID=${zone}:20270601T180000`,
          "DURATION:PT1H",
          `RRULE:FREQ=DAILY;UNTIL=${until}`,
        ),
      );
    for (const [zone, until, count] of [
      ["Asia/Tokyo", "20270603T090000Z", 3],
      ["Asia/Tokyo", "20270603T085959Z", 2],
      ["America/Los_Angeles", "20270604T005959Z", 2],
      ["America/Los_Angeles", "20270603", 3],
    ]) {
      const found = await outcomes(evenings(zone, until), placeIn(zone));
      assert.deepEqual(found, [[nights("2027-06-01", count)]], `${zone} ${until}`);
    }
  });

  it("whole days end on the date that their writer meant", async () => {
    const days = (...lines) => event("DTSTART;VALUE=DATE:20270601", ...lines);
    // 3 June: bare, in UTC, and its first or last second in Tokyo and in New York.
    for (const stamp of [
      ...["20270603", "20270603T000000Z", "20270603T235959Z"],
      ...["20270602T150000Z", "20270603T145959Z", "20270603T040000Z", "20270604T035959Z"],
    ]) {
      const text = calendar(
        days(`RRULE:FREQ=DAILY;UNTIL=${stamp}`),
        days("RRULE:FREQ=DAILY;COUNT=4", `EXDATE:${stamp}`),
      );
      const expected = [[nights("2027-06-01", 3)], [nights("2027-06-01", 2), ...single("06-04")]];
      assert.deepEqual(await outcomes(text), expected, stamp);
    }
    // Tonga is 13 hours ahead, so only its name tells its midnight from one 11 hours behind.
    const text = calendar(
      "X-WR-TIMEZONE:Pacific/Tongatapu",
      days("RRULE:FREQ=DAILY;UNTIL=20270602T110000Z"),
    );
    assert.deepEqual(await outcomes(text), [[nights("2027-06-01", 3)]]);
  });

  it("repeats are added and dropped by a date, a period or another zone's time", async () => {
    const text = calendar(
      event(
        "DTSTART;TZID=/mozilla.org/20070129_1/Europe/Lisbon:20270601T200000",
        "DTEND;TZID=/mozilla.org/20070129_1/Europe/Lisbon:20270601T210000",
        "RRULE:FREQ=WEEKLY;COUNT=3;",
        "EXDATE;VALUE=DATE:20270608",
        "EXDATE;TZID=Tokyo Standard Time:20270616T040000",
        "RDATE;VALUE=DATE:20270620,20270622",
        "RDATE;VALUE=PERIOD:20270701T190000Z/P2D",
      ),
    );
    assert.deepEqual(await outcomes(text), [
      [...single("06-01", "06-20", "06-22"), nights("2027-07-01", 3)],
    ]);
  });

  it("a zone of the file's own has its summer time", async () => {
    const [zone] = /BEGIN:VTIMEZONE[^]*END:VTIMEZONE/.exec(sample("outlook-last-repeat"));
    // Check-in is at 15:00 in Lisbon, whose clock is the same as this one.
    const until = (date, time) =>
      event(`DTSTART;TZID=Mine:2027${date}T120000`, `DTEND;TZID=Mine:2027${date}T${time}00`);
    const text = calendar(
      zone.replace("GMT Standard Time", "Mine"),
      ...["0327", "0328", "1031"].flatMap((date) => [until(date, "1500"), until(date, "1501")]),
    );
    assert.deepEqual(
      await outcomes(text),
      ["03-27", "03-28", "10-31"].flatMap((date) => [
        "It takes up no night or slot.",
        single(date),
      ]),
    );
  });

  it("one event that can't be read is left out, and the others are not", async () => {
    const text = calendar(
      event("DTSTART:20270230"),
      event("DTSTART:20270201", "RRULE:FREQ=SOMETIMES"),
      event('DTSTART;TZID="Europe:20270201T100000'),
      RESERVED,
    );
    const [date, rule, zone, reserved] = await outcomes(text);
    assert.deepEqual([date, zone], Array(2).fill("Its dates can't be read."));
    assert.match(rule, /in a way that can't be read/);
    assert.deepEqual(reserved, [nights("2027-03-02", 3)]);
  });

  it("free time and Airbnb's horizon are in doubt, and a free day and a booking are not", async () => {
    const doubts = async (text) => (await read(text)).map(({ doubt }) => doubt?.slice(0, 12));
    assert.deepEqual(await doubts(sample("free-events")), ["Its calendar", undefined]);
    assert.deepEqual(await doubts(sample("airbnb-window-1")), [undefined, "Airbnb also "]);
    assert.deepEqual(await doubts(sample("airbnb-window-2")), [
      undefined,
      undefined,
      "Airbnb also ",
    ]);
    const booking = event("DTSTART:20270201", "SUMMARY:CLOSED - Not available");
    assert.deepEqual(await doubts(calendar(booking)), [undefined]);
  });
});

describe("the work on a calendar", () => {
  it("ends for a rule from the year 1, and for a zone that changes each second", async () => {
    assert.deepEqual(await outcomes(sample("endless-rule")), [[nights("2027-01-01", 730)]]);
    assert.deepEqual(await outcomes(sample("endless-zone")), ["Its time zone, Z, is unknown."]);
  });

  it("ends for a rule that has no next date", async () => {
    for (const rule of [
      "FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30",
      "FREQ=DAILY;INTERVAL=999999999",
      "FREQ=DAILY;INTERVAL=7;BYDAY=MO",
    ]) {
      const never = event("DTSTART:20270110", `RRULE:${rule}`);
      assert.deepEqual(await outcomes(calendar(never)), [single("01-10")], rule);
    }
  });

  it("ends with a refusal once its time is up", async (t) => {
    let time = 0;
    t.mock.method(performance, "now", () => (time += 1));
    assert.equal((await read(calendar(RESERVED))).length, 1);
    await assert.rejects(read(calendar(...Array(500).fill(RESERVED))), /takes too long to read/);
  });
});
