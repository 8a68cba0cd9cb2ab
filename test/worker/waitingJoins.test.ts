import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { DAY, oneTime } from "../access/setup";
import { useWorker } from "./setup";
import { join, requestConnection } from "@/lib/access";
import { relayCall } from "@/lib/relay/relayCall";
import { signCall } from "@/lib/relay/signCall";
import { waitingJoins } from "@/server/invitations/tables";

describe("a free join that was signed with its request", () => {
  const w = useWorker();

  it("is sent once it is approved, though the node fails at the first try", async (t) => {
    const { contracts, alice: account, parts } = w;
    const settings = { accessibility: "protected" };
    const access = await w.open([{ terms: oneTime({ price: 0n }) }], { settings });
    await w.send(account, requestConnection({ ...access.ref, account, role: 1 }));
    const signed = await signCall(w.walletOf(account), {
      contracts,
      call: join({ ...access.ref, account, offer: await access.offer() }),
      deadline: w.chain.now() + DAY,
      payer: zeroAddress,
    });
    const { data } = relayCall({ contracts, signed });
    await parts.db
      .insert(waitingJoins)
      .values({ deployment: w.name, accessId: access.id, account, data, isApproved: false });
    await w.work();
    assert.equal(await access.admits(account), false);

    // The relayer's balance is the last thing that is asked before a transaction is stored.
    const { estimateGas, getBalance } = parts.client;
    const estimating = t.mock.method(parts.client, "estimateGas", estimateGas);
    let failures = 0;
    t.mock.method(parts.client, "getBalance", async (request) => {
      if (estimating.mock.callCount() > 0 && failures++ === 0) throw new Error("The node is down.");
      return getBalance(request);
    });
    await w.registry.by(w.holder).invite(access.id, 1, [account]);
    await w.mine(parts.settings.workerConfirmations);
    await w.work();
    await w.work();

    assert.ok(failures > 0);
    assert.deepEqual(
      [await access.admits(account), await parts.db.$count(waitingJoins)],
      [true, 0],
    );
  });
});
