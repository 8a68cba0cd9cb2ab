import assert from "node:assert/strict";
import { it } from "node:test";

import { zeroAddress } from "viem";

import latchkey from "@/ignition/modules/latchkey";
import { getCredit, getMintedAccessId, getOffer, join, mintAccess } from "@/lib/access";
import { send } from "@/lib/tx/send";
import { createChain, DAY, reverts } from "@/test/support/chain";

it("a module of one's own gates an access and prices it, as the manual shows", async () => {
  const { connection, client, viem, wallets, now, mineAt } = await createChain();
  const [author, holder, early, late, tooLate] = wallets;
  const deployed = await connection.ignition.deploy(latchkey);
  const contracts = Object.fromEntries(
    Object.entries(deployed).map(([name, { address }]) => [name, address]),
  );
  const closesAt = (await now()) + 7n * DAY;
  const boxOffice = await viem.deployContract("BoxOffice", [closesAt]);

  const terms = {
    model: "oneTime",
    currency: zeroAddress,
    price: 1_000n,
    duration: 0n,
    maxAdvance: 0n,
  };
  const mint = mintAccess({
    contracts,
    uri: "",
    settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
    roles: [{ id: 1, name: "Ticket", terms }],
    modules: [{ name: "Box office", module: boxOffice.address, isMutable: false }],
  });
  const access = { contracts, accessId: getMintedAccessId(contracts, await send(holder, mint)) };
  const quote = () => getOffer(client, { ...access, role: 1 });
  const takings = () => client.getBalance({ address: contracts.AccessRegistry });

  await send(early, join({ ...access, offer: await quote() }));
  assert.equal(await takings(), 1_000n);

  await mineAt(closesAt - DAY);
  await send(late, join({ ...access, offer: await quote() }));
  assert.equal(await takings(), 2_100n);
  assert.equal(
    await getCredit(client, { contracts, account: author.account.address, currency: zeroAddress }),
    100n,
  );

  await mineAt(closesAt);
  await reverts(send(tooLate, join({ ...access, offer: await quote() })), "RefusedByModule");
});
