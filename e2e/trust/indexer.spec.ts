import { parseEther } from "viem";

import { expect, test } from "@/e2e/support/fixtures";
import {
  changeRole,
  disconnect,
  getAccess,
  getAccessCount,
  getConnection,
  getCredit,
  getEarnings,
  getInvitations,
  getMintedAccessId,
  getOffer,
  getRoster,
  invite,
  join,
  mintAccess,
  removeMember,
  renew,
  requestConnection,
  setRole,
  withdrawEarnings,
} from "@/lib/access";
import { decodeState } from "@/lib/access/codec";
import { getStored } from "@/lib/access/stored";
import { ETH } from "@/lib/chain/call";
import { DAY } from "@/lib/text/format";

const lower = (address: string) => address.toLowerCase();

test("events alone rebuild what the registry holds, for every access on the chain", async ({
  chain,
}) => {
  const { client, contracts } = chain;
  const get = async (path: string) => (await fetch(`${chain.stack.indexerUrl}/${path}`)).json();
  const rows = async (path: string) => (await get(`${path}?pageSize=1000`)).items;

  // What the demo lacks: text that a database refuses, new terms, a role change and a removal.
  const [holder, ann, bob, cy] = await Promise.all([1, 2, 3, 4].map(() => chain.newAccount()));
  const price = parseEther("1");
  const terms = { model: "oneTime", currency: ETH, price, duration: 10n * DAY, maxAdvance: 0n };
  const stream = { model: "stream", currency: ETH, rate: price, period: DAY, minimum: price };
  const minted = await chain.send(
    holder,
    mintAccess({
      contracts,
      uri: `data:application/json,{"name":"100% \\u0000\\ud800 '; drop table access"}`,
      settings: {
        accessibility: "protected",
        fungibleConnections: true,
        maxConnections: 2 ** 32 - 1,
      },
      roles: [
        { id: 1, name: "Nul\0", terms },
        { id: 255, name: "Last", terms: stream },
      ],
    }),
  );
  const ref = { contracts, accessId: getMintedAccessId(contracts, minted) };
  const order = async (role: number) => ({
    ...ref,
    offer: await getOffer(client, { ...ref, role }),
  });
  await chain.send(cy, requestConnection({ ...ref, account: cy.address, role: 1 }));
  await chain.send(holder, disconnect({ ...ref, account: cy.address }));
  await chain.send(cy, requestConnection({ ...ref, account: cy.address, role: 255 }));
  for (const role of [1, 255]) {
    await chain.send(holder, invite({ ...ref, role, accounts: [ann.address, bob.address] }));
  }
  for (const member of [ann, bob]) await chain.send(member, join(await order(1)));
  await chain.send(bob, changeRole(await order(255)));
  await chain.send(
    holder,
    setRole({ ...ref, role: { id: 1, name: "Now a stream", terms: stream } }),
  );
  const connection = await getConnection(client, { ...ref, account: ann.address });
  await chain.send(ann, renew({ ...(await order(1)), connection }));
  const all = { currency: ETH, amount: 2n * price };
  await chain.send(holder, withdrawEarnings({ ...ref, ...all, to: holder.address }));
  await chain.send(holder, removeMember({ ...ref, account: ann.address, pocket: all }));

  const history = async () =>
    (await rows(`accesses/${ref.accessId}/activity`)).map((row) => row.kind);
  await expect.poll(history).toContain("earningsAdded");
  expect((await history()).reverse()).toEqual([
    ...["requested", "declined", "requested", "join", "join", "leave", "join", "renew"],
    ...["earningsWithdrawn", "holderRefunded", "remove", "earningsAdded"],
  ]);
  const [found] = (
    await get(`accesses?search=${encodeURIComponent("100% ")}&holder=${holder.address}`)
  ).items;
  expect(found).toMatchObject({ id: `${ref.accessId}`, connections: 1, requests: 1 });

  const count = await getAccessCount(client, { contracts });
  for (let accessId = 1n; accessId <= count; accessId++) {
    const access = await getAccess(client, { contracts, accessId });
    if (!access) continue;
    const roster = await getRoster(client, { contracts, accessId });
    const indexed = await rows(`accesses/${accessId}/connections`);
    expect(indexed.map((row) => [row.account, row.status, row.role, row.end]).sort()).toEqual(
      roster.map((one) => [lower(one.account), one.status, one.role, `${one.end}`]).sort(),
    );

    const accounts = roster.map(({ account }) => account);
    const invited = await getInvitations(client, { contracts, accessId, accounts });
    const invitations = await rows(`accesses/${accessId}/invitations`);
    for (const [index, account] of accounts.entries()) {
      const theirs = invitations.filter((row) => row.account === lower(account));
      expect(theirs.map((row) => row.role)).toEqual(invited[index]);
      const { currency } = indexed.find((row) => row.account === lower(account));
      const { credits } = await get(`accounts/${account}/balances`);
      expect(BigInt(credits.find((one) => one.currency === currency)?.amount ?? 0)).toBe(
        await getCredit(client, { contracts, account, currency }),
      );
    }

    // The running totals against each stream alone: before it began, now, and when all have lapsed.
    const streams = await Promise.all(
      indexed
        .filter(({ model, status }) => model === "stream" && status === "open")
        .map(async ({ account, number }) => {
          const which = { contracts, accessId, account, number };
          const stored = await getStored(client, which);
          const { terms } = await getConnection(client, which);
          return { terms, state: decodeState(stored.state) };
        }),
    );
    for (const now of [0n, await chain.now(), 2n ** 40n]) {
      const { flowed } = await get(`accesses/${accessId}/earnings?now=${now}`);
      const shown = (field: string) => flowed.reduce((sum, one) => sum + BigInt(one[field]), 0n);
      let [amount, perDay] = [0n, 0n];
      for (const { terms, state } of streams) {
        const seconds = (now < state.end ? now : state.end) - state.clock;
        if (seconds > 0n) amount += (terms.rate * seconds) / terms.period;
        if (state.clock <= now && now < state.end) perDay += (terms.rate * DAY) / terms.period;
      }
      expect(shown("connections")).toBe(BigInt(streams.length));
      // The totals round once, and each stream here rounds on its own.
      for (const excess of [shown("amount") - amount, shown("perDay") - perDay]) {
        expect(excess, `streams of access ${accessId} at ${now}`).toBeGreaterThanOrEqual(0n);
        expect(excess).toBeLessThanOrEqual(BigInt(streams.length));
      }
    }

    const { earnings } = await get(`accounts/${access.holder}/balances`);
    for (const { currency, amount } of await getEarnings(client, { contracts, accessId })) {
      const row = earnings.find(
        (one) => one.accessId === `${accessId}` && one.currency === lower(currency),
      );
      expect(BigInt(row?.amount ?? 0), `earnings of access ${accessId}`).toBe(amount);
    }
  }
});
