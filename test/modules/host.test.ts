import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import {
  addToList,
  alterModule,
  deregisterModule,
  getAttachedModule,
  getAttachedModules,
  getModuleIds,
  registerModule,
} from "@/lib/modules";
import { reverts } from "@/test/support/chain";

import { setup } from "./setup";

const { client, viem, mined, owner, other, third, factory, send, addressOf, newList, newRates } =
  await setup();
const feeHost = await viem.deployContract("FeeHost");
const gateHost = await viem.deployContract("GateHost");
const lists = [];
for (let i = 0; i < 9; i++) lists.push(await newList({ isInclusive: false }));
const rates = await newRates();
const REFUSED = "RefusedByModule(address,address)";
const UNSUPPORTED = "UnsupportedModule(address)";

let lastHostId = 0n;
function newHost(contract = feeHost) {
  const host = { address: contract.address, hostId: ++lastHostId };
  const attachment = (module, options) => ({
    ...host,
    name: "",
    module,
    isMutable: true,
    ...options,
  });
  return {
    host,
    register: (module, options, wallet) =>
      send(registerModule(attachment(module, options)), wallet),
    alter: (moduleId, module, options, wallet) =>
      send(alterModule({ ...attachment(module, options), moduleId }), wallet),
    deregister: (moduleId, wallet) => send(deregisterModule({ ...host, moduleId }), wallet),
    enter: (wallet, options) =>
      contract.write.enter([host.hostId], { account: wallet.account, ...options }),
  };
}

describe("a module host", () => {
  it("keeps modules in order, and never uses an id again", async () => {
    const { host, register, alter, deregister } = newHost();
    const before = await feeHost.read.changes();
    for (const list of lists.slice(0, 3)) await register(list);
    await deregister(1n);
    await register(lists[0], { name: "Back again" });
    await alter(2n, rates, { name: "Tax", isMutable: false });
    assert.deepEqual(await getAttachedModules(client, host), [
      { id: 2n, name: "Tax", module: rates, isMutable: false },
      { id: 3n, name: "", module: lists[2], isMutable: true },
      { id: 4n, name: "Back again", module: lists[0], isMutable: true },
    ]);
    assert.equal((await feeHost.read.changes()) - before, 6n);
    assert.deepEqual(await getModuleIds(client, newHost().host), []);
    for (const attempt of [
      () => getAttachedModule(client, { ...host, moduleId: 1n }),
      () => deregister(1n),
      () => alter(2n ** 32n + 3n, lists[5]),
    ]) {
      await reverts(attempt(), "UnknownModule(uint256,uint256)");
    }
  });

  it("lets only its owner change them", async () => {
    const { register, alter, deregister } = newHost();
    await register(lists[0]);
    await reverts(register(lists[1], {}, other), "NotHostOwner()");
    await reverts(alter(1n, lists[1], {}, other), "NotHostOwner()");
    await reverts(deregister(1n, other), "NotHostOwner()");
  });

  it("holds at most eight, each once, with names of up to 64 bytes", async () => {
    const { register, alter, deregister } = newHost();
    for (const list of lists.slice(0, 8)) await register(list);
    await reverts(register(lists[8]), "TooManyModules(uint256,uint256)");
    await deregister(8n);
    await reverts(register(lists[0]), "ModuleAlreadyAttached(uint256,address)");
    await reverts(alter(2n, lists[0]), "ModuleAlreadyAttached(uint256,address)");
    await reverts(
      alter(1n, lists[0], { name: "x".repeat(65) }),
      "ModuleNameTooLong(uint256,uint256)",
    );
    await alter(1n, lists[0], { name: "x".repeat(64) });
  });

  it("fixes an immutable attachment, but not the module's contents", async () => {
    const { register, alter, deregister, enter } = newHost();
    const address = await newList();
    await register(address, { isMutable: false });
    await reverts(alter(1n, address), "ModuleIsImmutable(uint256,uint256)");
    await reverts(deregister(1n), "ModuleIsImmutable(uint256,uint256)");
    await reverts(enter(other), REFUSED);
    await send(addToList({ address, accounts: [addressOf(other)] }));
    await enter(other);
  });

  it("refuses what is not a module, and rates where it takes no payments", async () => {
    const { register, alter } = newHost(gateHost);
    const both = await viem.deployContract("BrokenModule", [true, true]);
    await register(lists[0]);
    for (const candidate of [zeroAddress, addressOf(owner), factory.address, rates, both.address]) {
      await reverts(register(candidate), UNSUPPORTED);
      await reverts(alter(1n, candidate), UNSUPPORTED);
    }
  });

  it("admits only those whom every gate allows, and asks no rates", async () => {
    const { register, enter } = newHost();
    await register(rates);
    await register(await newList({ accounts: [other, third].map(addressOf) }));
    await register(await newList({ isInclusive: false, accounts: [addressOf(third)] }));
    await enter(other);
    await reverts(enter(third), REFUSED);
    await reverts(enter(owner), REFUSED);
  });

  ["reverts", "burns gas", "answers nothing", "floods its answer", "writes"].forEach(
    (name, fault) => {
      it(`takes a gate that ${name} for a no, which harms no other host and can be removed`, async () => {
        const { register, deregister, enter } = newHost();
        const broken = await viem.deployContract("BrokenModule", [true, false]);
        await broken.write.setFault([fault]);
        await register(broken.address);
        await reverts(enter(other, { gas: 500_000n }), REFUSED);
        await newHost().enter(other);
        await deregister(1n);
        assert.equal((await mined(enter(other))).status, "success");
      });
    },
  );

  it("does not take a gate that was starved of gas for a no", async () => {
    const { register, enter } = newHost();
    const broken = await viem.deployContract("BrokenModule", [true, false]);
    await register(broken.address);
    await reverts(enter(other, { gas: 100_000n }), "NotEnoughGas()");
  });
});
