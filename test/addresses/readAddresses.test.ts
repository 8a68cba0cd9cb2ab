import assert from "node:assert/strict";
import { describe, it } from "node:test";

import * as fc from "fast-check";
import { numberToHex, zeroAddress } from "viem";

import { MAX_IMPORT_BYTES, MAX_IMPORT_ROWS, UnreadableInputError } from "@/lib/addresses/limits";
import { readAddresses } from "@/lib/addresses/readAddresses";

import { A, B, C, fixture, givesAllThree, unreadable } from "./setup";

const numbered = (count) =>
  Array.from({ length: count }, (_, i) => numberToHex(i + 1, { size: 20 }));

describe("one list, however it was saved", () => {
  for (const name of [
    "plain.csv",
    "no-header.txt",
    "semicolons-cp1252.csv",
    "tabs-utf16.txt",
    "title-and-gaps.csv",
  ]) {
    it(name, () => givesAllThree(fixture(name)));
  }

  const utf16 = (text) => Buffer.from(text, "utf16le");
  const forms = {
    "one line with commas": `${A}, ${B}, ${C}`,
    "mixed separators": `${A} ${B};\n${C},`,
    "a JSON array": JSON.stringify([A, B, C], null, 2),
    "names after a space": `${A} Ann\n${B} Bo Li\n${C}`,
    "names of any length in front": `Ann ${A}\nBo Li ${B}\n${C}`,
    "old Mac line ends": `address\r${A}\r${B}\r${C}\r`,
    "mixed line ends": `address,n\r\n${A},1\n${B},2\r${C},3`,
    "Excel's separator hint": `sep=;\nn;address\n1;${A}\n2;${B}\n3;${C}`,
    "a header in another language": `Имя|Кошелёк\nа|${A}\nб|${B}\nв|${C}`,
    "a note of two lines": `note,address\n"one\ntwo",${A}\n,${B}\n,${C}`,
    "a note that mentions an address": `address,note\n${A},friend of ${zeroAddress}\n${B},\n${C},`,
    "cells kept as text": `address,n\n'${A},1\n="${B}",2\n "${C}",3`,
    "hidden characters": `\u200b${A}\u00a0\n\u202a${B}\u202c\n\ufeff${C}`,
    "an amount in scientific notation": `${A},1E+18\n${B},2E+18\n${C},3E+18`,
    "UTF-16 with no mark": new Blob([utf16(`${A}\n${B}\n${C}`)]),
    "big-endian UTF-16 with no mark": new Blob([utf16(`${A}\n${B}\n${C}`).swap16()]),
    "big-endian UTF-16": new Blob([utf16(`\ufeff${A}\n${B}\n${C}`).swap16()]),
    "a Markdown code fence": `\`\`\`csv\naddress,n\n${A},1\n${B},2\n${C},3\n\`\`\`\n`,
    "marked UTF-8 with a stray byte": new Blob([
      `\ufeff${A},a\n${B},`,
      Uint8Array.of(0xe9, 0x20, 0xe9),
      `\n${C},c`,
    ]),
    "unmarked UTF-8 with a stray byte": new Blob([
      `\u200b${A},é\n${B},`,
      Uint8Array.of(0xe9),
      `\n${C},c`,
    ]),
    "a DOS end-of-file mark": new Blob([`${A}\r\n${B}\r\n${C}\r\n\x1a`]),
  };
  for (const [name, input] of Object.entries(forms)) it(name, () => givesAllThree(input));
});

describe("refused rows", () => {
  it("names a duplicate, a short address and a spreadsheet's number, and keeps the rest", async () => {
    const { addresses, refused, headingRows } = await readAddresses(fixture("mistakes.csv"));
    assert.deepEqual(addresses, [A, B, C]);
    assert.deepEqual(headingRows, [1]);
    assert.deepEqual(
      refused.map(({ row, value }) => [row, value]),
      [
        [4, A],
        [5, "0x98765"],
        [7, "2.92E+47"],
      ],
    );
    [/duplicate of row 2/, /Too short/, /spreadsheet turned/].forEach((reason, i) =>
      assert.match(refused[i].reason, reason),
    );
  });

  const mistakes = [
    [`${C}4`, /Too long/],
    [`0x${"4".repeat(39)}O`, /letters a to f/],
    [`0xFedcba${"fedcba".repeat(5)}fedc`, /checksum/],
    [C.slice(2), /starts with 0x/],
    ["someone.eth", /is a name/],
    ["2,92E+47", /spreadsheet turned/],
    [zeroAddress, /zero address/],
    ["", /missing/],
    ["to follow", /starts with 0x/],
    [`${C} (new)`, /other text/],
  ];
  for (const [value, reason] of mistakes) {
    it(`explains "${value}", even in the first row`, async () => {
      const { addresses, refused } = await readAddresses(`address;n\n\n${value};1\n${A};2`);
      assert.deepEqual(addresses, [A]);
      assert.deepEqual(
        refused.map(({ row }) => row),
        [3],
      );
      assert.match(refused[0].reason, reason);
    });
  }

  it("sees a duplicate in another case", async () => {
    const { addresses, refused } = await readAddresses(`${B}\n${B.toLowerCase()}`);
    assert.deepEqual([addresses, refused[0].reason], [[B], "A duplicate of row 1."]);
  });

  it("refuses text with no address row by row, and finds nothing in empty text", async () => {
    assert.deepEqual(
      (await readAddresses("Ann\nBo")).refused.map(({ row }) => row),
      [1, 2],
    );
    const { addresses, refused } = await readAddresses(" \n");
    assert.deepEqual([addresses, refused], [[], []]);
  });

  it("accounts for every row of any list", () => {
    const cell = fc.oneof(
      fc.constantFrom(A, B, C, "0x12", "1.1E+47"),
      fc.stringMatching(/^[a-z]{1,9}$/),
    );
    const property = fc.asyncProperty(fc.array(cell, { maxLength: 30 }), async (cells) => {
      const { addresses, refused, headingRows } = await readAddresses(cells.join("\n"));
      assert.equal(addresses.length + refused.length + headingRows.length, cells.length);
    });
    return fc.assert(property, { seed: 1 });
  });
});

describe("several columns of addresses", () => {
  const text = `Referrer,Wallet\n${C},${A}\n${C},${B}`;

  it("reads the one whose header says so, and reports the choice", async () => {
    const { addresses, columns, column } = await readAddresses(text);
    assert.deepEqual([addresses, column], [[A, B], 1]);
    assert.deepEqual(
      columns.map(({ title }) => title),
      ["Referrer", "Wallet"],
    );
  });

  it("reads another, or all, when told to", async () => {
    assert.deepEqual((await readAddresses(text, { column: 0 })).addresses, [C]);
    assert.deepEqual((await readAddresses(text, { column: "all" })).addresses, [C, A, B]);
  });
});

describe("input that cannot be read", () => {
  it("names the row of a quote that would swallow the rows below", () =>
    unreadable(`address,note\n${A},"open\n${B},b\n${C},c`, /Row 2 opens a quotation mark/));

  it("says what to do with a workbook, a PDF or a picture", async () => {
    await unreadable(new Blob(["PK\x03\x04\0\0"]), /Save the sheet as CSV/);
    await unreadable(new Blob(["%PDF-1.7"]), /PDF/);
    await unreadable(new Blob([Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13)]), /not a text/);
  });

  it("refuses a file over the limit without opening it", async () => {
    const file = { size: MAX_IMPORT_BYTES + 1, arrayBuffer: () => assert.fail("opened") };
    await assert.rejects(readAddresses(file), UnreadableInputError);
    await unreadable(file, /limit of 10 MB/);
  });

  it("takes as many rows as the limit, and not one more", async () => {
    const rows = numbered(MAX_IMPORT_ROWS + 1);
    const { addresses } = await readAddresses(new Blob([`address\n${rows.slice(1).join("\n")}`]));
    assert.equal(addresses.length, 50_000);
    await unreadable(`address\n${rows.join("\n")}`, /limit of 50,000 rows/);
    await unreadable(rows.join(","), /limit of 50,000 rows/);
  });
});
