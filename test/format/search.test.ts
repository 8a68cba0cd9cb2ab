import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { matchesSearch } from "@/lib/text/search";

const FOUND = {
  "Café Kraków": [
    "cafe",
    "CAFÉ",
    "cafe\u0301",
    "ｃａｆｅ",
    " krakow\u3000 cafe ",
    '"cafe", krak',
    "ca\u00adfe",
  ],
  "Łódź Straße Ærø": ["lodz", "STRASSE", "STRAẞE", "aero"],
  "İstanbul Işık": ["istanbul isik", "ISTANBUL"],
  "Joe’s Wi-Fi co–working": ["joe's", "joes", "wifi", "wi fi", "coworking"],
  "ΟΔΌΣ Ёлка": ["οδος", "елка"],
  東京カフェ: ["かふぇ", "ｶﾌｪ 東京"],
  "أُمْسِيَة ٢٠٢٧": ["امسيه", "2027"],
  "100% ???": ["100%", "???"],
};

describe("a search", () => {
  for (const [name, searches] of Object.entries(FOUND)) {
    it(`finds ${name} however it is typed`, () => {
      assert.deepEqual(
        searches.filter((search) => !matchesSearch(name, search)),
        [],
      );
    });
  }

  it("needs every word, and does not join two", () => {
    for (const search of ["africa jazz", "cafe", "100%", "?"])
      assert.equal(matchesSearch("Africa Fest 1000", search), false, search);
  });
});
