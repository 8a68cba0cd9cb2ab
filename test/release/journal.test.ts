import assert from "node:assert/strict";
import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";
import { it } from "node:test";

import { getAddress } from "viem";

import { writeDeployment } from "@/scripts/deploy/deployModule";
import { BYTECODE_FOLDER, withoutMetadata } from "@/scripts/generate/bytecode";
import { setUpDeployer } from "@/test/platform/deployer";
import { RELEASES } from "@/test/release/releases";

for (const release of RELEASES) {
  it(`npm run deploy, on the journal that ${release.name} left`, (t) => goOnFrom(release, t));
}

async function goOnFrom(release, t) {
  const { node, file, journal, deploy, countSent, readContracts } = await setUpDeployer(t);
  const released = await release.deploy(node, { module: "latchkey", journal });
  const sent = await countSent();

  // Until a contract changes, the last release's are today's, and its journal is an ordinary one.
  const isOlder = !shipsContractsOf(release);

  await t.test("does not finish it with today's contracts", { skip: !isOlder }, async () => {
    const { status, output } = await deploy("--network", "base");
    assert.match(output, /holds another version of the contracts, and .* does not list them/);
    assert.deepEqual([status, await countSent()], [1, sent]);
  });

  await t.test("leaves a finished one as it is, and says how to move", async () => {
    writeDeployment(file, released);
    const { status, output } = await deploy("--network", "base");
    assert.equal(
      /stay as they are.*a new --ignition folder and a new --out file/.test(output),
      isOlder,
    );
    assert.deepEqual([status, await countSent(), readContracts()], [0, sent, released.contracts]);
  });

  await t.test("still adds HEX stakes to it, in one transaction", async () => {
    const [, account] = await node.getAddresses();
    const mock = release.readJson("contracts/HexMock.json");
    const hash = await node.deployContract({ ...mock, args: [8], account, chain: null });
    const hex = getAddress((await node.getTransactionReceipt({ hash })).contractAddress);
    const { status, output } = await deploy("--network", "base", "--hex", hex);
    assert.equal(status, 0, output);

    const { HexTransferable: address, ...rest } = readContracts();
    assert.deepEqual([await countSent(), rest], [sent + 1, released.contracts]);
    assert.ok(await node.getCode({ address }));
  });
}

function shipsContractsOf(release) {
  return globSync(`${BYTECODE_FOLDER}/**/*.json`).every((file) => {
    const kept = release.file(`contracts/${path.basename(file)}`);
    const codeIn = (name) => withoutMetadata(JSON.parse(readFileSync(name, "utf8")).bytecode);
    return existsSync(kept) && codeIn(kept) === codeIn(file);
  });
}
