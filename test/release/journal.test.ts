import assert from "node:assert/strict";
import { it } from "node:test";

import { getAddress } from "viem";

import { writeDeployment } from "@/scripts/deploy/deployModule";
import latchkey from "@/test/fixtures/release-1/ignition/latchkey";
import { setUpDeployer } from "@/test/platform/deployer";
import { deployRelease, readReleaseJson } from "@/test/release/release";

it("npm run deploy, on the journal that the release left", async (t) => {
  const { node, file, journal, deploy, countSent, readContracts } = await setUpDeployer(t);
  const released = await deployRelease(node, { module: latchkey, journal });
  const sent = await countSent();

  await t.test("does not finish it with today's contracts", async () => {
    const { status, output } = await deploy("--network", "base");
    assert.match(output, /holds another version of the contracts, and .* does not list them/);
    assert.deepEqual([status, await countSent()], [1, sent]);
  });

  await t.test("leaves a finished one as it is, and says how to move", async () => {
    writeDeployment(file, released);
    const { status, output } = await deploy("--network", "base");
    assert.match(output, /stay as they are.*a new --ignition folder and a new --out file/);
    assert.deepEqual([status, await countSent(), readContracts()], [0, sent, released.contracts]);
  });

  await t.test("still adds HEX stakes to it, in one transaction", async () => {
    const [, account] = await node.getAddresses();
    const mock = readReleaseJson("contracts/HexMock.json");
    const hash = await node.deployContract({ ...mock, args: [8], account, chain: null });
    const hex = getAddress((await node.getTransactionReceipt({ hash })).contractAddress);
    const { status, output } = await deploy("--network", "base", "--hex", hex);
    assert.equal(status, 0, output);

    const { HexTransferable: address, ...rest } = readContracts();
    assert.deepEqual([await countSent(), rest], [sent + 1, released.contracts]);
    assert.ok(await node.getCode({ address }));
  });
});
