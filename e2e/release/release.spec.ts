import { openPhone } from "@/e2e/checkout/setup";
import { restorePostgres, unpackEmbedded } from "@/e2e/release/databases";
import { goOnEveryday, restoreStorage } from "@/e2e/release/everyday";
import { startReleasedChain } from "@/e2e/release/network";
import { knowCustomers } from "@/e2e/release/people";
import { goOnSelling, goOnWithPasskey } from "@/e2e/release/selling";
import { RELAYER_PRIVATE_KEY, RELEASED_SITE, serveRelease } from "@/e2e/release/server";
import { expectLists, openStored } from "@/e2e/release/stored";
import type { Chain } from "@/e2e/support/chain";
import { expect, test } from "@/e2e/support/fixtures";
import { TestWallet } from "@/e2e/support/wallet";
import { Supervisor } from "@/scripts/stack/supervisor";
import { RELEASES } from "@/test/release/releases";
import { PEOPLE } from "@/test/release/stage";
import * as postgres from "@/test/support/postgres";

for (const release of RELEASES) {
  test.describe(release.name, () => {
    const network = new Supervisor({});
    let chain: Chain;
    test.beforeAll(async () => (chain = await startReleasedChain(network, release)));
    test.afterAll(() => network.close());

    /** Closed after each test, last first. */
    const opened: { close(): Promise<unknown> }[] = [];
    const keep = <T extends (typeof opened)[number]>(one: T) => (opened.unshift(one), one);
    test.afterEach(async () => {
      for (const one of opened.splice(0)) await one.close();
    });

    function serve(settings, options?) {
      const logFolder = test.info().outputPath(`server-${opened.length}`);
      return serveRelease(
        keep(new Supervisor({ logFolder })),
        { release, chain },
        settings,
        options,
      );
    }

    test("its embedded database opens whole, and its lists are whole once health is ready", async ({}, {
      outputDir,
    }) => {
      const stored = keep(await openStored(release, chain, unpackEmbedded(release, outputDir)));
      const url = await serve({ ...RELEASED_SITE, ...stored.settings });
      await expectLists(release, url);
      await stored.expectWhole([url]);
    });

    test("its PostgreSQL opens whole, for two servers behind PgBouncer and an indexer", async () => {
      test.skip(Boolean(postgres.lacksPgBouncer), `${postgres.lacksPgBouncer}`);
      const { directUrl, pooledUrl } = keep(await postgres.startPooledDatabase());
      const stored = keep(
        await openStored(release, chain, await restorePostgres(release, directUrl)),
      );
      const settings = {
        ...{ ...RELEASED_SITE, ...stored.settings },
        ...{ DATABASE_URL: pooledUrl, INDEXER_DATABASE_URL: directUrl },
      };
      const urls = [await serve(settings, { webOnly: true }), await serve(settings)];
      await expectLists(release, urls[1]);
      await stored.expectWhole(urls);
      // The worker has read the release's events, and knows whose deadlines to watch.
      const watched = async () =>
        (await postgres.query(directUrl, "select parties from gate.watches")).flatMap(
          ({ parties }) => parties,
        );
      await expect.poll(watched).toContain(PEOPLE.holder);
      const health = async () => (await fetch(`${urls[1]}/api/health`)).json();
      await expect.poll(health).toMatchObject({ worker: "ok" });
      await expect.poll(() => postgres.countAdvisoryLocks(directUrl)).toBe(0);
    });

    // It comes last, since it adds to the chain.
    test("browsers go on where they left it, on its contracts", async ({
      browser,
      page,
      context,
    }) => {
      test.slow();
      const store = unpackEmbedded(release, test.info().outputDir);
      const { settings } = keep(await openStored(release, chain, store));
      await chain.node.setAutomine(false);
      const url = await serve({ ...settings, ...(release.hasSales && { RELAYER_PRIVATE_KEY }) });
      const visit = { release, chain, url, page, wallet: new TestWallet(context, chain) };
      await restoreStorage(page, url, release.readJson("browser.json").localStorage);
      await visit.wallet.install();

      if (release.hasSales) await goOnWithPasskey(visit, keep(await openPhone(browser)));
      await goOnEveryday(visit);
      await knowCustomers(visit);
      if (release.hasSales) await goOnSelling(visit);
    });
  });
}
