import assert from "node:assert/strict";
import { describe, it } from "node:test";

import ICAL from "ical.js";

import { writeCalendar } from "@/lib/text/icalendar";

const NOW = Date.parse("2027-01-01T00:00Z") / 1_000;
const written = (events, now = NOW) =>
  ICAL.Component.fromString(writeCalendar({ name: "Loft", events, now }));
const eventOf = (times, now?) =>
  written([{ uid: "1", summary: "Party", ...times }], now).getFirstSubcomponent("vevent");

describe("a calendar that we write, by RFC 5545", () => {
  it("has a component even with no events", () => {
    assert.deepEqual(
      written([])
        .getAllSubcomponents()
        .map(({ name }) => name),
      ["vtimezone"],
    );
  });

  it("gives an end only if that is after the start", () => {
    assert.equal(eventOf({ start: NOW, end: BigInt(NOW) }).hasProperty("dtend"), false);
    const end = eventOf({ start: NOW, end: NOW + 60 }).getFirstPropertyValue("dtend");
    assert.equal(String(end), "2027-01-01T00:01:00Z");
  });

  it("numbers a later version of an entry higher, within 31 bits", () => {
    const numbers = [NOW, NOW + 1, Date.parse("2090-01-01") / 1_000].map((now) =>
      eventOf({ start: NOW, end: NOW + 60 }, now).getFirstPropertyValue("sequence"),
    );
    assert.ok(0 < numbers[0] && numbers[0] < numbers[1] && numbers[2] < 2 ** 31, String(numbers));
  });
});
