import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getAddress, zeroAddress } from "viem";

import * as hex from "@/lib/hex";
import { hexFeeToPpm } from "@/lib/money/hexFee";
import { send } from "@/lib/tx/send";

import { createChain, DAY, reverts } from "../support/chain";

const chain = await createChain();
const [owner, staker, heir] = chain.wallets;
const addressOf = ({ account }) => getAddress(account.address);
const fee = 2n ** 64n / 100n;
const hexToken = (await chain.viem.deployContract("HexMock", [8])).address;
const { address } = await chain.viem.deployContract("HexTransferable", [
  hexToken,
  addressOf(owner),
  fee,
]);

describe("HEX terms", () => {
  it("split an amount with the fee rounded up", () => {
    assert.equal(hex.hexFeeFromBps(100n), fee);
    assert.equal(hexFeeToPpm(fee), 10_000n);
    assert.deepEqual(hex.quoteHexStake(800n * 10n ** 8n, fee), {
      kept: 8n * 10n ** 8n,
      principal: 792n * 10n ** 8n,
    });
    assert.deepEqual(hex.quoteHexStake(101n, fee), { kept: 2n, principal: 99n });
  });

  it("change phase at midnight UTC, with 14 free days after the day of maturity", () => {
    const at = (time) => BigInt(Date.parse(`2027-03-${time}Z`) / 1000);
    const schedule = hex.getHexSchedule(at("01T15:00:00"), 10);
    const phases = {
      "01T23:59:59": "pending",
      "02T00:00:00": "early",
      "11T23:59:59": "early",
      "12T00:00:00": "mature",
      "26T23:59:59": "mature",
      "27T00:00:00": "late",
    };
    for (const [time, phase] of Object.entries(phases))
      assert.equal(hex.getHexPhase(schedule, at(time)), phase, time);
  });
});

describe("HEX actions", () => {
  it("open, page through, hand over and end stakes", async () => {
    await send(staker, hex.mintDemoHex({ address: hexToken }));
    for (const [index, days] of [10, 20, 30].entries()) {
      const call = hex.stakeHex({ address, hexToken, amount: 1000n, days, fee });
      assert.equal(hex.getOpenedHexStakeId(address, await send(staker, call)), BigInt(index));
    }
    const ids = async (query) =>
      (await hex.getHexStakes(chain.client, { address, ...query })).items.map(({ id }) => id);
    assert.deepEqual(await ids({ limit: 2 }), [2n, 1n]);
    assert.deepEqual(await ids({ offset: 2 }), [0n]);
    assert.deepEqual(await ids({ offset: 5 }), []);

    const [id, to] = [0n, addressOf(heir)];
    await send(staker, hex.transferHexStake({ address, id, from: addressOf(staker), to }));
    assert.deepEqual(await ids({ owner: to }), [id]);
    const { principal, locksAt, maturesAt } = await hex.getHexStake(chain.client, { address, id });
    assert.deepEqual([principal, maturesAt - locksAt], [990n, 10n * DAY]);
    assert.equal(await hex.getHexProceeds(chain.client, { address, id, owner: to }), 1188n);
    await send(heir, hex.unstakeHex({ address, id }));
    assert.equal(await chain.balance(hexToken, to), 1188n);
    assert.equal(await hex.getHexStake(chain.client, { address, id }), undefined);
  });

  it("pass the contract on in two steps", async () => {
    const owners = async () => {
      const settings = await hex.getHexSettings(chain.client, { address });
      return [settings.owner, settings.pendingOwner];
    };
    await send(owner, hex.offerHexOwnership({ address, to: addressOf(heir) }));
    assert.deepEqual(await owners(), [addressOf(owner), addressOf(heir)]);
    await reverts(send(staker, hex.acceptHexOwnership({ address })), "OwnableUnauthorizedAccount");
    await send(heir, hex.acceptHexOwnership({ address }));
    assert.deepEqual(await owners(), [addressOf(heir), zeroAddress]);
  });
});
