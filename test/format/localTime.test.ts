import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { formatTime } from "@/lib/text/format";
import { comesTwice, readLocalText } from "@/lib/text/localTime";

const utc = (text) => BigInt(Date.parse(`${text}Z`) / 1000);

function inZone(t, zone) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  t.after(() => (before ? (process.env.TZ = before) : delete process.env.TZ));
}

describe("the reader's clock", () => {
  it("skips an hour in spring, and repeats one in autumn", (t) => {
    inZone(t, "Europe/Berlin");
    assert.equal(readLocalText("2027-03-28T01:59"), utc("2027-03-28T00:59"));
    assert.equal(readLocalText("2027-03-28T02:30"), "skipped");
    assert.equal(readLocalText("2027-03-28T03:00"), utc("2027-03-28T01:00"));
    assert.equal(readLocalText("2027-10-31T02:30"), utc("2027-10-31T00:30"));
    assert.equal(comesTwice(utc("2027-10-31T00:30")), true);
    assert.equal(comesTwice(utc("2027-10-31T02:00")), false);
    assert.equal(readLocalText(""), undefined);
  });

  it("may move by half an hour", (t) => {
    inZone(t, "Australia/Lord_Howe");
    assert.equal(readLocalText("2027-10-03T02:15"), "skipped");
    assert.equal(comesTwice(readLocalText("2027-04-04T01:45")), true);
  });

  it("is named beside a time", (t) => {
    inZone(t, "America/New_York");
    assert.match(formatTime(utc("2027-07-01T13:30")), /^Jul 1, 2027, 9:30\sAM EDT$/);
  });
});
