import assert from "node:assert/strict";
import { describe, it } from "node:test";

import Papa from "papaparse";

import { readAddresses } from "@/lib/addresses/readAddresses";
import { toFileName } from "@/lib/browser/saveFile";
import { toCsv } from "@/lib/csv/toCsv";

const written = async (cell) =>
  Papa.parse(await toCsv(["a", "b"], [[cell, 1]]), { delimiter: "," }).data[1][0];

describe("CSV export", () => {
  it("marks itself as UTF-8, and quotes what needs it", async () => {
    const csv = await toCsv(
      ["name", "note"],
      [
        ['Café "Sol"', "a,b\nc"],
        [null, true],
      ],
    );
    assert.equal(csv, '\ufeffname,note\r\n"Café ""Sol""","a,b\nc"\r\n,true\r\n');
  });

  it("keeps a formula text", async () => {
    for (const cell of ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1", "＝1", "\tx", "=1\n2"]) {
      assert.equal(await written(cell), `'${cell}`);
    }
    assert.equal(await written("a;=1+1"), "a;'=1+1");
    assert.equal(await written("a\n=1+1"), "a\n'=1+1");
  });

  it("keeps a number text only if a spreadsheet would change it", async () => {
    for (const cell of [10n ** 18n + 1n, "1.000000000000000001", "007", 123456789012]) {
      assert.equal(await written(cell), `'${cell}`);
    }
    for (const cell of [0, -5, "12.5", 99_999_999_999n, "0.000000000000000001", "a-b"]) {
      assert.equal(await written(cell), `${cell}`);
    }
  });

  it("writes addresses that import again", async () => {
    const accounts = [`0x${"1".repeat(40)}`, `0x${"2".repeat(40)}`];
    const csv = await toCsv(
      ["address"],
      accounts.map((account) => [account]),
    );
    assert.deepEqual((await readAddresses(new Blob([csv]))).addresses, accounts);
  });

  it("makes a file name of any text", () => {
    assert.equal(toFileName("../Café: guests\u202e.exe", "csv"), "café-guests-exe.csv");
    assert.equal(toFileName("///", "csv"), "export.csv");
  });
});
