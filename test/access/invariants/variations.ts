// A call that the books allow is made again on forks, with one thing changed that they know nothing of.
import assert from "node:assert/strict";

import { maxUint256, numberToHex, parseEventLogs } from "viem";

import { ACTIONS } from "@/lib/trust";

import { sum } from "./books/ledger";
import { ETH } from "./world";

/** What each event adds to a table of the books: its owner, and the amount. */
const ENTRIES = {
  credits: {
    Credited: (e) => [e.account, e.amount],
    CreditWithdrawn: (e) => [e.account, -e.amount],
  },
  earnings: {
    Joined: (e) => [e.accessId, e.earned],
    ConnectionUpdated: (e) => [e.accessId, e.earned],
    EarlierTermsSettled: (e) => [e.accessId, e.earned],
    CoverReleased: (e) => [e.accessId, e.toHolder],
    EarningsAdded: (e) => [e.accessId, e.amount],
    EarningsWithdrawn: (e) => [e.accessId, -e.amount],
    HolderRefunded: (e) => [e.accessId, -e.amount],
  },
  bonds: {
    BondDeposited: (e) => [e.agent, e.amount],
    BondWithdrawn: (e) => [e.agent, -e.amount],
    CoverReserved: (e) => [e.agent, -e.amount],
    CoverReleased: (e) => [e.agent, e.freed],
  },
};

const PREVIEWED = { leaveConnection: "leave", removeConnection: "remove" };

function checkEvents(before, after, events) {
  for (const [table, entries] of Object.entries(ENTRIES)) {
    const announced = events.flatMap(({ eventName, args }) => [entries[eventName]?.(args) ?? []]);
    for (const owner of new Set([before, after].flatMap((books) => Object.keys(books[table])))) {
      const total = (books) => sum(Object.values(books[table][owner] ?? {}));
      const own = announced.filter(([whose]) => `${whose}` === owner).map(([, amount]) => amount);
      assert.equal(sum(own), total(after) - total(before), `the events of ${table} of ${owner}`);
    }
  }
}

export function createVariations(session, { below, pick }) {
  const { world } = session;
  const { registry, rpc } = world;

  /** Compares its events with the books, and a preview with its events. Gives its receipt. */
  async function observe(call, books) {
    const { fn, accessId, params } = call.inner ?? call;
    const action = ACTIONS.indexOf(PREVIEWED[fn]);
    const preview =
      action >= 0 &&
      (await world.read("previewConnection", accessId, params.id, action, world.now()));
    const receipt = await world.receiptOf((await session.submit(call, books)).hash);
    const logs = receipt.logs.filter(({ address }) => address === registry.address.toLowerCase());
    const events = parseEventLogs({ abi: registry.abi, logs });
    checkEvents(session.books, books, events);
    if (preview) {
      const back = events.map(({ eventName, args }) =>
        eventName === "HolderRefunded" ? args.amount : (args.returned ?? 0n),
      );
      const shown = [preview.outcome, preview.earlier].map((one) => one.toMember + one.refund);
      assert.equal(sum(back), sum(shown), "the preview is what comes back");
      session.notes.add("a preview");
    }
    return receipt;
  }

  const refuses = async (call, books, why) =>
    assert.ok((await session.submit(call, books)).error, `${call.fn} went through ${why}`);

  /** Each is given the call, the books after it and its receipt, and is false if it does not apply. */
  const variations = {
    async "a gas limit near its need"(call, books, { gasUsed, logs }) {
      const gas = numberToHex((BigInt(gasUsed) * (70n + below(70))) / 100n);
      const { hash } = await session.submit({ ...call, gas }, books);
      const said = (list) => list.map(({ topics, data }) => [topics, data]);
      if (hash) assert.deepEqual(said((await world.receiptOf(hash)).logs), said(logs));
    },

    async "an exact allowance"(call, books) {
      const { cost, currency, payer = call.from } = books.last;
      if (!isPulled(call, books)) return false;
      const to = world.tokens[currency];
      for (const limit of [0n, cost - 1n, 0n, cost, 0n, maxUint256]) {
        await world.send({ from: payer, to, fn: "approve", args: [registry.address, limit] });
        if (limit === cost) await session.send(call, { isAudited: false });
        if (limit === cost - 1n && limit > 0n) await refuses(call, books, "beyond its allowance");
      }
    },

    async "a token that lies"(call, books) {
      if (!isPulled(call, books) || !isOpenZeppelins(books)) return false;
      await rpc("hardhat_setCode", books.last.currency, world.codes.lying);
      await refuses(call, books, "with less than it cost");
    },

    async "a token that calls back"(call) {
      if (call.around || call.fn.startsWith("carryOut") || call.inner?.fn.startsWith("carryOut"))
        return false;
      for (const { address } of [world.dollar, world.authorized])
        await rpc("hardhat_setCode", address, world.codes.calling);
      await session.send(call);
    },

    async "a contract that signs"(call, books) {
      const signer = call.consents?.[0]?.signer;
      if (!signer || signer === world.refusesEth || call.around) return false;
      await rpc("hardhat_setCode", signer, world.codes.keyed);
      world.keyed.add(signer);
      assert.ok((await session.submit(call, books)).hash, "its key's signature is refused");
      world.keyed.delete(signer);
    },
  };

  const isPulled = (call, { last }) =>
    last.cost > 0n &&
    last.currency !== ETH &&
    !call.around &&
    !/^(carryOut|multicall)/.test((call.inner ?? call).fn);
  const isOpenZeppelins = ({ last }) =>
    [world.dollar.address, world.authorized.address].includes(last.currency);

  return async function vary(call) {
    const { books } = session.predict(call);
    const receipt = await session.fork("its events", () => observe(call, books));
    const left = Object.keys(variations);
    for (;;) {
      const [name] = left.splice(left.indexOf(pick(left)), 1);
      const applies = await session.fork(name, () => variations[name](call, books, receipt));
      if (applies !== false) return void session.notes.add(name);
    }
  };
}
