import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { maxUint256, parseEventLogs, zeroAddress } from "viem";

import { addressListAbi } from "@/lib/generated/addressList";
import {
  addToList,
  areOnList,
  getAddressList,
  getListAccounts,
  getListPage,
  isAllowedByModule,
  isOnList,
  LIST_BATCH_SIZE,
  removeFromList,
} from "@/lib/modules";
import { reverts } from "@/test/support/chain";
import { createDice } from "@/test/support/dice";

import { addresses, setup } from "./setup";

const { client, viem, other, factory, send, newList } = await setup();
const [a, b, c, d, e] = addresses(5);
const sizeOf = async (address) => (await getAddressList(client, { address })).size;

describe("AddressList", () => {
  for (const isInclusive of [true, false]) {
    it(
      isInclusive
        ? "lets in only those on an inclusive list"
        : "lets in all but those on an exclusive list",
      async () => {
        const address = await newList({ isInclusive, accounts: [a] });
        const allows = (account) =>
          isAllowedByModule(client, { address, host: factory.address, hostId: 1n, account });
        assert.deepEqual([await allows(a), await allows(b)], [isInclusive, !isInclusive]);
        assert.equal(await isOnList(client, { address, account: a }), true);
        assert.equal((await getAddressList(client, { address })).isInclusive, isInclusive);
      },
    );
  }

  it("counts an address once, however often it is added or removed", async () => {
    const address = await newList({ accounts: [a, a] });
    const { logs } = await send(addToList({ address, accounts: [a, b, b] }));
    assert.deepEqual(parseEventLogs({ abi: addressListAbi, logs })[0].args, {
      accounts: [a, b, b],
      size: 2n,
    });
    await send(removeFromList({ address, accounts: [a, a, c, zeroAddress] }));
    assert.equal(await sizeOf(address), 1);
    assert.deepEqual(await areOnList(client, { address, accounts: [a, b, c] }), [
      false,
      true,
      false,
    ]);
  });

  it("refuses a batch with the zero address whole", async () => {
    const address = await newList();
    await reverts(
      send(addToList({ address, accounts: [a, zeroAddress] })),
      "ZeroAddressInBatch(uint256)",
    );
    assert.deepEqual(await getListAccounts(client, { address }), []);
  });

  it("is edited by its owner only", async () => {
    const address = await newList({ accounts: [a] });
    for (const edit of [addToList, removeFromList]) {
      await reverts(
        send(edit({ address, accounts: [a] }), other),
        "OwnableUnauthorizedAccount(address)",
      );
    }
  });

  it("pages without a skip or a repeat while it is edited", async () => {
    const address = await newList({ accounts: [a, b, c, d] });
    const first = await getListPage(client, { address, limit: 2 });
    assert.deepEqual(first, { accounts: [d, c], next: b });
    await send(removeFromList({ address, accounts: [d, b] }));
    await send(addToList({ address, accounts: [e, d] }));
    const second = await getListPage(client, { address, cursor: first.next, limit: 2 });
    assert.deepEqual(second, { accounts: [a], next: undefined });
  });

  it("takes any limit for a page", async () => {
    const list = await viem.getContractAt("AddressList", await newList({ accounts: [a, b] }));
    assert.deepEqual(await list.read.page([zeroAddress, maxUint256]), [[b, a], zeroAddress]);
    assert.deepEqual(await list.read.page([zeroAddress, 0n]), [[], b]);
  });

  it("takes full batches well under the gas cap, and reads past a long run of removals", async () => {
    const address = await newList();
    const all = addresses(3 * LIST_BATCH_SIZE);
    for (let start = 0; start < all.length; start += LIST_BATCH_SIZE) {
      const { gasUsed } = await send(
        addToList({ address, accounts: all.slice(start, start + LIST_BATCH_SIZE) }),
      );
      assert.ok((gasUsed * 3n) / 2n < 2n ** 24n, `${gasUsed} gas`);
    }
    assert.deepEqual(await getListAccounts(client, { address }), all);

    await send(removeFromList({ address, accounts: all.slice(3) }));
    assert.deepEqual(await getListPage(client, { address, limit: 2 }), {
      accounts: [c, b],
      next: a,
    });
    assert.deepEqual(
      await areOnList(client, { address, accounts: all }),
      all.map((_, i) => i < 3),
    );
  });

  it("matches a plain set through random edits", async () => {
    const dice = createDice(7);
    const pool = addresses(12);
    const address = await newList();
    const expected = new Set();
    for (let step = 0; step < 40; step++) {
      const accounts = Array.from({ length: Number(dice.below(6)) }, () => dice.pick(pool));
      const adds = dice.pick([true, false]);
      await send((adds ? addToList : removeFromList)({ address, accounts }));
      for (const account of accounts) expected[adds ? "add" : "delete"](account);
      assert.deepEqual((await getListAccounts(client, { address })).sort(), [...expected].sort());
      assert.equal(await sizeOf(address), expected.size);
    }
  });
});
