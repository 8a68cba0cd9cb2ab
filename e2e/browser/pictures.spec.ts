import { CreatePage } from "@/e2e/access/createPage";
import { openPool } from "@/e2e/staking/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { describeCall } from "@/lib/chain/call";

const disc = (fill: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><circle cx="45" cy="30" r="20" fill="${fill}"/></svg>`;

test("a white or a black logo on a transparent background stays visible", async ({ page }) => {
  await new CreatePage(page).open();
  const picture = page.getByRole("group", { name: "Picture", exact: true });
  /** How much lighter the stored picture's middle is than its corner. */
  const contrast = () =>
    picture.locator("img").evaluate(async (image: HTMLImageElement) => {
      await image.decode();
      const context = new OffscreenCanvas(90, 60).getContext("2d")!;
      context.drawImage(image, 0, 0, 90, 60);
      return context.getImageData(45, 30, 1, 1).data[0] - context.getImageData(2, 2, 1, 1).data[0];
    });
  const choose = (fill: string) =>
    picture
      .locator("input[type=file]")
      .setInputFiles({ name: "a.svg", mimeType: "image/svg+xml", buffer: Buffer.from(disc(fill)) });

  await choose("white");
  await expect.poll(contrast).toBeGreaterThan(200);
  await choose("black");
  await expect.poll(contrast).toBeLessThan(-200);
});

test("NFTs on IPFS, on Arweave and with image_data show in the staking grid", async ({
  page,
  chain,
  wallet,
}) => {
  const staker = await chain.newAccount();
  const nft = await chain.deploy("PlainNft");
  await chain.mint(nft.address, staker, 3n);
  const drawn = { name: "Drawn", image_data: disc("gold").replace(/ xmlns="[^"]*"/, "") };
  const uris = ["ipfs://QmKeys/1", "ar://Key-2", `data:application/json,${JSON.stringify(drawn)}`];
  for (const [index, uri] of uris.entries()) {
    const args = [BigInt(index + 1), uri];
    await chain.send(staker, describeCall({ ...nft, functionName: "setTokenURI", args }));
  }
  const rules = { name: "Far keys", rewardPerSecond: 1n, minStakingTime: 0n, funds: 1_000n };
  const pool = await openPool(chain, staker, { ...rules, collections: [nft.address] });

  const files = {
    "https://ipfs.io/ipfs/QmKeys/1": { json: { name: "Pinned", image: "ipfs://ipfs/QmArt" } },
    "https://ipfs.io/ipfs/QmArt": { contentType: "image/svg+xml", body: disc("white") },
    "https://arweave.net/Key-2": { json: { name: "Woven", image: "ar://Art-2" } },
    "https://arweave.net/Art-2": { contentType: "image/svg+xml", body: disc("black") },
  };
  await page.route(/^https:/, (route) =>
    route.fulfill(files[route.request().url()] ?? { status: 404 }),
  );
  // A gateway's failure is not the file's answer.
  await page.route("**/QmKeys/1", (route) => route.fulfill({ status: 504 }), { times: 1 });

  await wallet.use(staker);
  await page.goto(`/pools/${pool}`);
  const tiles = page.getByRole("list", { name: "NFTs in your wallet" }).getByRole("listitem");
  await expect(tiles).toContainText(["Pinned", "Woven", "Drawn"]);
  for (const tile of await tiles.all()) {
    await tile.scrollIntoViewIfNeeded();
    await expect(tile.locator("img")).toHaveJSProperty("naturalWidth", 90);
    await expect(tile.locator("img")).toHaveCSS("background-color", "rgb(133, 141, 158)");
  }
  await snapshot(page, "stored-pictures");
});
