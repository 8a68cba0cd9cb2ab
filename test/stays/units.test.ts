import assert from "node:assert/strict";
import { describe, it } from "node:test";

import ICAL from "ical.js";

import { itemsOfStay, withSeason } from "@/lib/sales/stayPrices";
import { placeOf, slotsOn, timesOf, unitsDuring } from "@/lib/sales/units";
import { writeFeed } from "@/lib/stays/feed";

import { at, AUCKLAND, day, DELHI_DESK, LISBON, nights } from "./places";

describe("a place's times", () => {
  it("follow its own clock across each change", () => {
    for (const [place, first, checkIn, checkOut] of [
      [LISBON, "2027-03-27", "2027-03-27T15:00Z", "2027-03-30T10:00Z"],
      [LISBON, "2027-10-30", "2027-10-30T14:00Z", "2027-11-02T11:00Z"],
      [AUCKLAND, "2027-04-03", "2027-04-03T02:00Z", "2027-04-05T23:00Z"],
    ]) {
      const times = timesOf(place, nights(first, 3));
      assert.deepEqual(times, { startTime: at(checkIn), endTime: at(checkOut) });
      assert.deepEqual(
        unitsDuring(place, Number(times.startTime), Number(times.endTime)),
        nights(first, 3),
      );
    }
  });

  it("are right west of UTC, and in a zone that is only an offset", () => {
    const stay = { ...LISBON.stay, utcOffset: -3.5 * 3_600 };
    const checkIn = (zone) => timesOf(placeOf(stay, zone), nights("2027-07-01", 1)).startTime;
    assert.equal(checkIn("America/St_Johns"), at("2027-07-01T17:30Z"));
    assert.equal(checkIn(undefined), at("2027-07-01T18:30Z"));
  });

  it("start slots on the place's hour, which is not UTC's", () => {
    const slots = slotsOn(DELHI_DESK, day("2027-01-10"));
    assert.equal(slots.count, 9);
    assert.deepEqual(timesOf(DELHI_DESK, slots), {
      startTime: at("2027-01-10T03:30Z"),
      endTime: at("2027-01-10T12:30Z"),
    });
  });

  it("keep to the role's standard time if the access names another zone", () => {
    assert.equal(
      timesOf(placeOf(LISBON.stay, "Asia/Tokyo"), nights("2027-07-01", 1)).startTime,
      at("2027-07-01T15:00Z"),
    );
  });
});

describe("seasons", () => {
  it("are split by one that is added inside, and price each night once", () => {
    const seasons = withSeason([{ span: nights("2027-07-01", 31), price: 150n }], {
      span: nights("2027-07-02", 2),
      price: 0n,
    });
    assert.deepEqual(
      seasons.map(({ span }) => span.count),
      [1, 2, 28],
    );
    const items = itemsOfStay(100n, { seasons, span: nights("2027-06-29", 6), quantity: 1 });
    assert.deepEqual(
      items.map(({ count, amount }) => [count, amount]),
      [
        [2, 200n],
        [2, 300n],
        [2, 0n],
      ],
    );
  });
});

describe("the feed", () => {
  it("lists full and blocked nights, and keeps a name as text", () => {
    const units = [[1], [2], [2], [0, true], [0]].map(([taken, blocked = false]) => ({
      taken,
      blocked,
    }));
    const name = "Loft, top; floor\r\nBEGIN:VEVENT";
    const availability = { ...nights("2027-03-01", 5), places: 2, units };
    const feed = writeFeed({ name, id: "8", place: LISBON, availability, now: at("2027-01-01") });
    const events = ICAL.Component.fromString(feed)
      .getAllSubcomponents("vevent")
      .map((one) => new ICAL.Event(one));
    assert.deepEqual(
      events.map(({ summary, startDate, endDate }) => `${summary} ${startDate} ${endDate}`),
      ["Booked 2027-03-02 2027-03-04", "Blocked 2027-03-04 2027-03-05"],
    );
    assert.ok(feed.includes("X-WR-CALNAME;VALUE=TEXT:Loft\\, top\\; floor BEGIN:VEVENT\r\n"));
  });
});
