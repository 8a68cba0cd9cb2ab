import { readFileSync } from "node:fs";

import Papa from "papaparse";

import { joinAs } from "@/e2e/access/setup";
import { button, mintClub } from "@/e2e/gate/setup";
import { blockIndexer, expect, snapshot, test } from "@/e2e/support/fixtures";

test("a holder exports every member and payment, safe for a spreadsheet", async ({
  page,
  chain,
  wallet,
}) => {
  const holder = await chain.newAccount();
  const accessId = await mintClub(chain, holder, '=SUM(1,"2")');
  // More payments than the page shows, and a last member who pays nothing.
  const members = await Promise.all(Array.from({ length: 10 }, () => chain.newAccount()));
  const hashes = [];
  for (const member of members.slice(0, 9)) {
    hashes.push((await joinAs(chain, member, accessId)).transactionHash);
  }
  await joinAs(chain, members[9], accessId, 2);

  async function save(what: string) {
    const download = page.waitForEvent("download");
    await button(page, `Export ${what}`).click();
    expect((await download).suggestedFilename()).toBe(`${what}-night-owls-club.csv`);
    const text = readFileSync(await (await download).path(), "utf8");
    return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  }

  await wallet.use(holder);
  await page.goto(`/access/${accessId}/manage`);
  // The indexer may well be behind by now, and the export must wait for it.
  expect(await save("payments")).toMatchObject(
    hashes.map((hash, index) => ({
      ...{ Kind: "join", Member: members[index].address, Transaction: hash },
      ...{ Currency: "ETH", "Paid in": "0.02" },
    })),
  );

  await snapshot(page, "gate-export");

  await blockIndexer(page);
  await page.goto(`/access/${accessId}/manage?tab=members`);
  expect(await save("members")).toMatchObject(
    members.map(({ address }, index) => ({
      ...{ Account: address, Status: "active" },
      Role: index < 9 ? "Regular" : `'=SUM(1,"2")`,
    })),
  );
});
