import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { slice, toFunctionSelector, zeroAddress } from "viem";

import {
  acceptModuleOwnership,
  freezeModule,
  getModuleAddresses,
  getModuleInfo,
  getModuleOwnership,
  offerModuleOwnership,
  renameModule,
} from "@/lib/modules";
import { reverts } from "@/test/support/chain";

import { setup } from "./setup";

const {
  client,
  viem,
  testClient,
  wallets,
  owner,
  other,
  third,
  factory,
  send,
  addressOf,
  newList,
  newRates,
} = await setup();
const NOT_OWNER = "OwnableUnauthorizedAccount(address)";
const inspect = (address) => getModuleInfo(client, { address, factory: factory.address });

describe("ModuleFactory", () => {
  it("declares each kind's own hooks through ERC-165, and no other", async () => {
    const ids = [
      "allows(address,uint256,address)",
      "contains(address)",
      "fees(address,uint256)",
      "supportsInterface(bytes4)",
    ].map(toFunctionSelector);
    const declared = async (contract, address) => {
      const { read } = await viem.getContractAt(contract, address);
      return Promise.all([...ids, "0xffffffff"].map((id) => read.supportsInterface([id])));
    };
    assert.deepEqual(await declared("AddressList", await newList()), [
      true,
      true,
      false,
      true,
      false,
    ]);
    assert.deepEqual(await declared("Rates", await newRates()), [false, false, true, true, false]);
  });

  it("lists what an account created, in pages", async () => {
    const wallet = wallets[5];
    const created = [
      await newList({}, wallet),
      await newRates([], wallet),
      await newList({}, wallet),
    ];
    const query = { address: factory.address, creator: addressOf(wallet) };
    const page = (range) => getModuleAddresses(client, { ...query, ...range });
    assert.deepEqual(await page({}), { items: created.toReversed(), total: 3 });
    assert.deepEqual((await page({ offset: 1, limit: 1 })).items, [created[1]]);
    assert.deepEqual((await page({ offset: 2, limit: 5 })).items, [created[0]]);
    assert.deepEqual((await page({ offset: 9 })).items, []);
  });

  it("gives a creator the same address, whoever goes first", async () => {
    const id = await testClient.snapshot();
    const alone = await newList();
    await testClient.revert({ id });
    await newList({}, other);
    assert.equal(await newList(), alone);
  });

  it("tells lists, rates and custom modules from addresses that are none", async () => {
    const custom = await viem.deployContract("BrokenModule", [true, false]);
    assert.equal((await inspect(await newList())).kind, "list");
    assert.equal((await inspect(await newRates())).kind, "rates");
    assert.deepEqual(await inspect(custom.address), {
      kind: "custom",
      address: custom.address,
      isGate: true,
      hasFees: false,
    });
    for (const address of [factory.address, addressOf(owner), zeroAddress])
      assert.equal(await inspect(address), undefined);
  });
});

const kinds = [
  ["AddressList", newList, [true, []]],
  ["Rates", newRates, [[]]],
];
for (const [contract, create, contents] of kinds) {
  describe(`the ownership of ${contract}`, () => {
    const ownership = (address) => getModuleOwnership(client, { address });

    it("cannot be taken by setting up a clone, or the template, again", async () => {
      const clone = await create();
      const template = slice(await client.getCode({ address: clone }), 10, 30);
      for (const address of [clone, template]) {
        const target = await viem.getContractAt(contract, address);
        await reverts(
          target.write.initialize([addressOf(other), "Mine", ...contents]),
          "NotModuleFactory(address)",
        );
      }
    });

    it("passes only when the one it was offered to accepts", async () => {
      const address = await create();
      await reverts(
        send(offerModuleOwnership({ address, to: addressOf(other) }), other),
        NOT_OWNER,
      );
      await send(offerModuleOwnership({ address, to: addressOf(other) }));
      await reverts(send(acceptModuleOwnership({ address }), third), NOT_OWNER);
      await send(renameModule({ address, name: "Still mine" }));
      await send(acceptModuleOwnership({ address }), other);
      assert.deepEqual(await ownership(address), {
        name: "Still mine",
        owner: addressOf(other),
        pendingOwner: zeroAddress,
      });
      await reverts(send(renameModule({ address, name: "x" })), NOT_OWNER);
    });

    it("ends for good on freezing, along with any offer", async () => {
      const address = await create();
      await send(offerModuleOwnership({ address, to: addressOf(other) }));
      await send(freezeModule({ address }));
      await reverts(send(acceptModuleOwnership({ address }), other), NOT_OWNER);
      assert.equal((await ownership(address)).owner, zeroAddress);
    });

    it("takes a name of 1 to 64 bytes", async () => {
      const address = await create();
      await send(renameModule({ address, name: "é".repeat(32) }));
      for (const name of ["", `${"é".repeat(32)}x`]) {
        await reverts(send(renameModule({ address, name })), "InvalidModuleName(uint256,uint256)");
      }
      assert.equal((await ownership(address)).name, "é".repeat(32));
    });
  });
}
