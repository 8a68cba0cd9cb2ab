// Each calendar here is written for the test, in the form that its named source exports.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { timesOf } from "@/lib/stays/units";
import { readCalendarFile } from "@/lib/stays/upload/readCalendarFile";

import { at, DELHI_DESK, LISBON, nights } from "./places";

const now = at("2027-01-01T12:00Z");
const block = (name, ...lines) => [`BEGIN:${name}`, ...lines.flat(), `END:${name}`];
const event = (...lines) => block("VEVENT", ...lines);
const calendar = (...lines) => block("VCALENDAR", "VERSION:2.0", ...lines).join("\r\n");
const read = (content, place = LISBON) => readCalendarFile(new Blob([content]), { place, now });
const outcomes = async (...given) =>
  (await read(...given)).map(({ spans, leftOut }) => leftOut ?? spans);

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

  it("leaves out a repeat that has no next date, and does not look for one", async () => {
    const never = event("DTSTART:20270110T200000Z", "RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30");
    assert.match((await outcomes(calendar(never)))[0], /repeats in a way that can't be read/);
  });

  it("is refused with the cause if it is none, is cut short, is packed or is too large", async () => {
    await assert.rejects(read("name,date"), /not a calendar file/);
    await assert.rejects(read(calendar(RESERVED).slice(0, -30)), /damaged or cut short/);
    await assert.rejects(read("PK\u0003\u0004"), /zip archive/);
    await assert.rejects(read(new Uint8Array(5 * 2 ** 20 + 1)), /over the limit of 5 MB/);
  });
});
