// Makes the fixtures of the next release from this checkout. docs/compatibility.md has the command.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

import { getAddress, parseEther, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";

import { connectTo, readBlocks, startEmptyChain } from "@/e2e/release/network";
import { recordCode } from "@/e2e/release/record/code";
import { dumpPostgres, packEmbedded, readQueued } from "@/e2e/release/record/databases";
import { readLists } from "@/e2e/release/record/lists";
import { openPages } from "@/e2e/release/record/pages";
import { COOKIE_DATE, openSite, signInAll } from "@/e2e/release/record/site";
import { RELAYER_PRIVATE_KEY, RELEASED_SITE, serveRelease } from "@/e2e/release/server";
import { test } from "@/e2e/support/fixtures";
import { deploySafeContracts } from "@/scripts/deploy/safe";
import { Supervisor } from "@/scripts/stack/supervisor";
import { playMonth } from "@/test/release/month";
import { folderOf, openRelease } from "@/test/release/openRelease";
import { RELEASES } from "@/test/release/releases";
import { openFestival, sellAhead } from "@/test/release/sales";
import { createStage } from "@/test/release/stage";
import { createDatabase } from "@/test/support/postgres";

const number = RELEASES.at(-1).number + 1;
const folder = folderOf(number);

function save(name: string, content: unknown) {
  const isRaw = typeof content === "string" || content instanceof Buffer;
  const bytes = isRaw ? content : `${JSON.stringify(content, null, 2)}\n`;
  const params = { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 9 };
  const file = path.join(folder, name);
  writeFileSync(file, name.endsWith(".br") ? brotliCompressSync(bytes, { params }) : bytes);
}

const SHIFT_CLOCK = `const { now } = Date, ahead = ${+COOKIE_DATE} - now(); Date.now = () => now() + ahead;`;

test(`record release ${number}`, async ({ browser, page }, { outputDir }) => {
  if (existsSync(folder)) throw new Error(`${folder} exists. Delete it to record it again.`);
  mkdirSync(folder);
  recordCode(folder, outputDir);
  const release = await openRelease(number);

  await using cleanUp = new AsyncDisposableStack();
  const database = cleanUp.adopt(await createDatabase(), ({ drop }) => drop());
  const stores = { embedded: { DATA_DIR: outputDir }, postgres: { DATABASE_URL: database.url } };
  let started = 0;
  const supervise = () =>
    cleanUp.adopt(new Supervisor({ logFolder: path.join(outputDir, `log-${started++}`) }), (one) =>
      one.close(),
    );

  const { rpcUrl, node } = await startEmptyChain(supervise());
  const [from] = await node.request({ method: "eth_accounts" });
  const send = (call) =>
    node.request({ method: "eth_sendTransaction", params: [{ from, ...call }] });
  const deployment = await release.deploy(node);
  const safe = await deploySafeContracts(async (data) =>
    getAddress((await node.getTransactionReceipt({ hash: await send({ data }) })).contractAddress),
  );
  await send({ to: privateKeyToAddress(RELAYER_PRIVATE_KEY), value: toHex(parseEther("100")) });
  save("deployment.json", { ...deployment, contracts: { ...deployment.contracts, ...safe } });

  const stage = await createStage({ sdk: release.sdk, provider: node, deployment });
  await playMonth(stage);
  await sellAhead(stage);
  const chain = await connectTo(release, rpcUrl);

  const servers: Supervisor[] = [];
  const stopServers = () => Promise.all(servers.splice(0).map((server) => server.close()));
  function serve(settings, options?) {
    servers.push(supervise());
    return serveRelease(servers.at(-1), { release, chain }, settings, options);
  }

  const sites = {};
  for (const [kind, store] of Object.entries(stores)) {
    const settings = { ...RELEASED_SITE, ...store };
    const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(SHIFT_CLOCK)}`;
    const cookies = await signInAll(
      await serve({ ...settings, NODE_OPTIONS }, { webOnly: true }),
      chain,
    );
    await servers.pop().close();
    const site = await openSite({
      ...{ release, chain, cookies },
      serve: (SMTP_URL) => serve({ ...settings, SMTP_URL }),
    });
    sites[kind] = cleanUp.adopt(site, ({ close }) => close());
  }
  const onBoth = (step: string) => Promise.all(Object.values(sites).map((site) => site[step]()));

  await onBoth("fillClub");
  const [image] = await onBoth("uploadPicture");
  const festival = await openFestival(stage, image);
  await onBoth("prepareSales");
  await festival.sell();
  await onBoth("followSales");
  await onBoth("loseMailAndEndpoint");
  await festival.sellMore();
  await onBoth("readBack");
  await stopServers();

  // PostgreSQL's worker sees none of this, so it is left with blocks to catch up on.
  const url = await serve({ ...stores.embedded, RELAYER_PRIVATE_KEY });
  const pages = await openPages({ browser, page, chain, url });
  await pages.shareTickets(release.file("pass.png"));
  await pages.leaveDrafts();
  save("lists.json", await readLists(url, chain));
  save("browser.json", await pages.leavePayments());
  await stopServers();

  save("chain.json.br", await readBlocks(node));
  save("embedded.tar.br", packEmbedded(outputDir));
  save("postgres.sql", dumpPostgres(database.url));
  const answers = {};
  for (const [kind, store] of Object.entries(stores))
    answers[kind] = { ...sites[kind].answers, queued: await readQueued(store) };
  save("answers.json", answers);
});
