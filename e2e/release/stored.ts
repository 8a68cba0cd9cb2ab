// What today's routes, worker and indexer must make of what a release stored.
import { Webhook } from "standardwebhooks";

import { bringUpToDate, type Store } from "@/e2e/release/databases";
import { ORIGIN, routesOf } from "@/e2e/release/server";
import type { Chain } from "@/e2e/support/chain";
import { expect } from "@/e2e/support/fixtures";
import type { Release } from "@/test/release/openRelease";
import { ACCESSES } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";
import { startEndpoint, startInbox } from "@/test/support/inbox";

const FESTIVAL = `access/${ACCESSES.festival}`;

/** Readies a database of the release's for today's servers, which take its `settings`. */
export async function openStored(release: Release, chain: Chain, store: Store) {
  const answers = release.readJson("answers.json")["DATA_DIR" in store ? "embedded" : "postgres"];
  const [inbox, endpoint] = [await startInbox(), await startEndpoint()];
  if (release.hasSales) await bringUpToDate(store, endpoint.url);
  return {
    settings: { ...store, SMTP_URL: inbox.url },
    close: () => Promise.all([inbox.close(), endpoint.close()]),

    async expectWhole(urls: string[]) {
      const { ask } = routesOf(urls);
      for (const { by, request, answer } of answers.reads ?? []) {
        const today = await ask(answers.cookies[by], ...request);
        // A feed gains the deadlines in the blocks that the release's worker had yet to read.
        const lines = answer.lines && { lines: expect.arrayContaining(answer.lines) };
        expect(today, request[0]).toMatchObject({ status: 200, ...answer, ...lines });
      }
      await expectClub(ask, answers, { release, chain, servers: urls.length });
      if (!release.hasSales) return;
      await expectWebhooks(ask, answers, endpoint);
      await expectMail(ask, answers, inbox);
      await expectTickets(ask, answers);
    },
  };
}

/** Checks the sessions, content, staff and check-ins, and writes on top of them. */
async function expectClub(ask, { cookies, content, staff, checkIns }, { release, chain, servers }) {
  const asClub = (by, route, ...rest) => ask(cookies[by], `access/1/${route}`, ...rest);
  const first = await Promise.all(
    Array.from({ length: servers }, () => asClub("holder", "content")),
  );
  expect(first).toMatchObject(first.map(() => content));
  expect(await asClub("holder", "staff")).toMatchObject(staff);
  expect(await asClub("member", "content")).toMatchObject({ items: [content.items[0]] });
  expect(await asClub("signedOut", "content")).toMatchObject({ status: 401 });

  const { chainId, contracts } = chain.deployment;
  const scope = { chainId, contracts, accessId: 1n, audience: release.sdk.DOOR_AUDIENCE };
  const pass = await release.sdk.signPass(chain.walletOf(PEOPLE.member), scope);
  const scan = () => asClub("staff", "door", "POST", { pass });
  expect(await scan()).toMatchObject({ admitted: true, earlier: checkIns });
  expect(await scan()).toMatchObject({ earlier: { count: checkIns.count + 1 } });

  const edit = { markdown: "New", links: [], revision: content.items[0].revision };
  const save = () => asClub("holder", "content/1", "PUT", edit);
  expect(await save()).toMatchObject({ status: 200, revision: edit.revision + 1 });
  expect(await save()).toMatchObject({ status: 409 });
}

/** What was queued arrives under the old secret, and so does what came later. Nothing comes twice. */
async function expectWebhooks(ask, { cookies, webhook, queued, delivered }, endpoint) {
  const received = () =>
    endpoint.requests.map(({ body, headers }) => ({
      id: headers["webhook-id"],
      event: new Webhook(webhook.secret).verify(body, headers),
    }));
  const ids = queued.webhooks.map(({ id }) => id);
  await expect.poll(() => received().map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
  for (const job of queued.webhooks)
    expect(received().find(({ id }) => id === job.id)).toMatchObject(job);

  // The member, the guest and the passkey each got tickets. The first two paid.
  const log = async () => (await ask(cookies.holder, `${FESTIVAL}/webhooks/${webhook.id}`)).items;
  await expect.poll(log).toMatchObject(Array(5).fill({ status: "delivered" }));
  expect(received()).toHaveLength(5 - delivered.length);
}

/** What was queued is sent, and the links in mails that the release sent still work. */
async function expectMail(ask, { cookies, queued, confirmation, unsubscribe }, inbox) {
  for (const { id, to, link } of queued.mails) {
    await expect
      .poll(() => inbox.mails.filter(({ messageId }) => messageId.startsWith(`<${id}@`)))
      .toMatchObject([{ recipients: [to], text: expect.stringContaining(link) }]);
  }
  for (const [by, link, email] of [
    ["staff", confirmation, "staff@example.org"],
    ["holder", unsubscribe, null],
  ]) {
    await ask(undefined, link.slice(`${ORIGIN}/api/`.length), "POST");
    expect(await ask(cookies[by], "me/email")).toMatchObject({ email, pendingEmail: null });
  }
}

async function expectTickets(ask, { cookies, tickets: [used, unused] }) {
  const scan = ({ pass }) => ask(cookies.staff, `${FESTIVAL}/door`, "POST", { pass });
  expect(await scan(used)).toMatchObject({ admitted: false, reason: "usedTicket" });
  expect(await scan(unused)).toMatchObject({ admitted: true });
  expect(await scan(unused)).toMatchObject({ admitted: false, reason: "usedTicket" });
}

/** Checks the indexer's recorded answers, with no waiting: health has said that it is ready. */
export async function expectLists(release: Release, url: string) {
  for (const [route, released] of Object.entries(release.readJson("lists.json"))) {
    const today = await fetch(`${url}/api/index/${route}`);
    expect(await today.json(), route).toMatchObject(released);
  }
}
