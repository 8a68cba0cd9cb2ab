// Many people behind one address, as on a venue's wifi, with the default limits.
import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { closeDatabase } from "@/server/db/database";
import { countRequest } from "@/server/http/limits";

import { DAY, oneTime } from "../access/setup";
import { dateOf, selling } from "../support/selling";
import { Browser, getServer } from "../support/server";

const server = await getServer();
const { chain, open, signedIn, signerOf, holder, alice, agent } = server;

const newKey = () => privateKeyToAccount(generatePrivateKey());

/** Makes browsers that share a new address. */
function newWifi() {
  const { address } = new Browser();
  return async (signer?) => {
    const browser = Object.assign(new Browser(), { address });
    if (signer) assert.equal((await browser.signIn(signer)).status, 200);
    return browser;
  };
}

/** A free event that has begun for `guests`, with `agent` on its door. */
async function openEvent(guests) {
  const access = await open(oneTime());
  const shop = selling(server, access);
  const date = dateOf(chain.now() + DAY, chain.now() + 2n * DAY);
  await shop.setOptions({ id: 1, terms: oneTime({ price: 0n, duration: DAY }) }, { date });
  for (const guest of guests) {
    if (guest !== alice) await chain.rpc("hardhat_impersonateAccount", guest);
    await shop.buy(guest, 0, 0n);
  }
  await chain.skip(DAY);
  const at = (route) => `access/${access.id}/${route}`;
  await (await signedIn(holder)).ask("PUT", at(`staff/${agent}`), {});
  return at;
}

/** How many of `count` requests are let past the rate limit. */
async function countServed(count, ask) {
  let served = 0;
  for (let sent = 0; sent < count; sent++) if ((await ask()).status !== 429) served++;
  return served;
}

describe("one address", () => {
  after(closeDatabase);

  it("lets 500 guests sign in and fetch their passes all at once, and staff scan", async (t) => {
    const guests = Array.from({ length: 500 }, newKey);
    const at = await openEvent(guests.map(({ address }) => address));
    // However slow this machine is, all of it falls in one minute.
    t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
    const join = newWifi();

    async function arrive(guest) {
      const phone = await join();
      for (const route of ["session", "services", "time"])
        assert.equal((await phone.get(route)).status, 200, route);
      assert.equal((await phone.signIn(guest)).status, 200);
      const { status, body } = await phone.ask("POST", at("tickets"));
      assert.equal(status, 200, body.error);
      return body.items[0].pass;
    }
    const passes = await Promise.all(guests.map(arrive));
    assert.equal(new Set(passes).size, 500);

    const door = await join(signerOf(agent));
    for (const pass of passes.slice(0, 5))
      assert.equal((await door.ask("POST", at("door"), { pass })).body.admitted, true);
  });

  it("has room for what else 500 phones ask for before they sign in", async () => {
    const headers = new Headers({ "x-forwarded-for": new Browser().address });
    for (const [limit, each] of Object.entries({ page: 2, read: 8, index: 15, relay: 3 }))
      for (let count = 0; count < 500 * each; count++) await countRequest(headers, limit);
  });

  it("signs guests in while other phones have stalled in the middle of theirs", async () => {
    const join = newWifi();
    const [phone, senders] = [await join(), []];
    const stalled = Array.from({ length: 16 }, () =>
      phone.ask("POST", "session", new ReadableStream({ start: (queue) => senders.push(queue) })),
    );
    // A server's sockets keep its process alive, and here there are none.
    const alive = setInterval(() => {}, 1_000);
    await join(newKey()).finally(() => clearInterval(alive));
    for (const sender of senders) sender.close();
    for (const { status } of await Promise.all(stalled)) assert.equal(status, 400);
  });

  it("bounds an account wherever it signs in, and spares its neighbours", async () => {
    const [join, key] = [newWifi(), newKey()];
    const erase = (browser) => browser.ask("DELETE", "me/email");
    const [eager, neighbour] = [await join(key), await join(newKey())];
    assert.equal(await countServed(61, () => erase(eager)), 60);
    assert.equal((await erase(await newWifi()(key))).status, 429);
    assert.equal((await erase(neighbour)).status, 200);
  });

  it("bounds a stranger's new keys together, and not at the cost of guests or staff", async (t) => {
    const at = await openEvent([alice]);
    t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
    const join = newWifi();
    const [guest, door] = [await join(signerOf(alice)), await join(signerOf(agent))];
    const [{ pass }] = (await guest.ask("POST", at("tickets"))).body.items;
    await door.get(at("door"));

    // A ticket's number that is none is counted, and then refused with no further work.
    const pester = (browser) => browser.ask("DELETE", at("entries/none"));
    const from = new Headers({ "x-forwarded-for": guest.address });
    for (let count = 0; count < 1_490; count++) {
      await countRequest(from, "door", `key ${count >> 8}`);
      await countRequest(from, "door");
    }
    for (const stranger of [await join(newKey()), await join()])
      assert.equal(await countServed(11, () => pester(stranger)), 10);
    assert.equal((await pester(await join(newKey()))).status, 429);

    assert.equal((await pester(guest)).status, 400);
    assert.equal((await door.ask("POST", at("door"), { pass })).body.admitted, true);
  });
});
