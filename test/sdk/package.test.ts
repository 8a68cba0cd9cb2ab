// Packs the SDK, and uses it from a folder outside the checkout that holds nothing else but viem.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before, describe, it } from "node:test";
import { promisify } from "node:util";

import { network } from "hardhat";
import ts from "typescript";
import { createPublicClient, createTestClient, createWalletClient, getAddress, http } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import demoModule from "@/ignition/modules/demo";
import { describeCall } from "@/lib/chain/call";
import { parseDeployment } from "@/lib/config/deployment";
import { demoDollarAbi } from "@/lib/generated/demoDollar";
import { getPasskeyAccount } from "@/lib/safe/passkeyAccount";
import { addOwner, executeInSafe, getSafeHash } from "@/lib/safe/safe";
import { deployModule, writeDeployment } from "@/scripts/deploy/deployModule";
import { createHardhat } from "@/scripts/deploy/hardhat";
import { deploySafeContracts } from "@/scripts/deploy/safe";
import { readSnapshot } from "@/scripts/snapshot/snapshot";
import { findFreePorts } from "@/scripts/stack/ports";
import { collectAddresses } from "@/sdk/collectAddresses";
import demo from "@/sdk/demo.json";
import { newPasskey } from "@/test/support/passkey";

const run = promisify(execFile);
const folder = fs.mkdtempSync(path.join(tmpdir(), "latchkey-sdk-"));
const installed = path.join(folder, "node_modules/@latchkey/sdk");
const read = (file) => fs.readFileSync(path.join(installed, file), "utf8");
after(() => fs.rmSync(folder, { recursive: true }));

describe("the packed SDK", () => {
  let sdk;
  before(async () => {
    const { stdout } = await run("npm", ["pack", "./sdk", "--json", "--pack-destination", folder]);
    const tarball = path.join(folder, JSON.parse(stdout)[0].filename);
    fs.mkdirSync(installed, { recursive: true });
    await run("tar", ["-xzf", tarball, "-C", installed, "--strip-components=1"]);
    fs.symlinkSync(path.resolve("node_modules/viem"), path.join(folder, "node_modules/viem"));
    sdk = await import(path.join(installed, "dist/index.js"));
  });

  it("imports nothing but viem, and asks for nothing else", () => {
    assert.deepEqual(fs.readdirSync(path.join(installed, "dist")), ["index.d.ts", "index.js"]);
    for (const file of ["dist/index.js", "dist/index.d.ts"]) {
      const { importedFiles } = ts.preProcessFile(read(file), true, true);
      const packages = new Set(importedFiles.map(({ fileName }) => fileName.split("/")[0]));
      assert.deepEqual([...packages], ["viem"], file);
    }
    const { dependencies, peerDependencies } = JSON.parse(read("package.json"));
    const { viem } = JSON.parse(fs.readFileSync("package.json", "utf8")).dependencies;
    assert.deepEqual([dependencies, peerDependencies], [undefined, { viem }]);
  });

  it("has every value in the snapshot, and the deployments' addresses", () => {
    const values = readSnapshot("sdk").flatMap((line) => /^(\w+): (?!type )/.exec(line)?.[1] ?? []);
    assert.ok(values.includes("createGuard"));
    assert.deepEqual(
      values.filter((name) => sdk[name] === undefined),
      [],
    );
    assert.deepEqual(sdk.addresses, collectAddresses("deployments"));
    assert.throws(() => sdk.getAddresses(999_999_999), /31337.*not 999999999.*parseDeployment/);
  });

  it("type-checks in a strict project", () => {
    const file = path.join(folder, "consumer.mts");
    fs.copyFileSync("test/sdk/consumer.tsx", file);
    const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
    const problems = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
    const texts = problems.map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, "\n").slice(0, 400),
    );
    assert.deepEqual(texts, []);
  });

  async function startNode(t) {
    const ports = await findFreePorts();
    const node = await network.createServer("node", "127.0.0.1", ports.chain);
    await node.listen();
    t.after(() => node.close());
    const url = `http://127.0.0.1:${ports.chain}`;
    const hre = await createHardhat(path.join(folder, `ignition-${ports.chain}`));
    const connection = await hre.network.create({ network: "localhost", override: { url } });
    const deployment = await deployModule(demoModule, { hre, connection });
    await connection.close();
    const deploymentFile = path.join(folder, "deployment.json");
    writeDeployment(deploymentFile, deployment);

    return { ports, url, deploymentFile, contracts: deployment.contracts, transport: http(url) };
  }

  it("runs the manual's first program", async (t) => {
    const { url, contracts } = await startNode(t);
    const [, program] = /```js\n(.*?)```/s.exec(fs.readFileSync("docs/sdk.md", "utf8"));
    const file = path.join(folder, "first.mjs");
    fs.writeFileSync(file, program.replace("getAddresses(chain.id)", JSON.stringify(contracts)));
    const { stdout } = await run(process.execPath, [file], { env: { RPC_URL: url } });

    const { timestamp } = await createPublicClient({ transport: http(url) }).getBlock();
    assert.equal(stdout, `{ connected: true, role: 1, until: ${timestamp + 10n * 86_400n} }\n`);
  });

  it("gets a member, a holder and a passkey account's second owner their money, with no server (promise 11)", async (t) => {
    const { url, deploymentFile, contracts, transport } = await startNode(t);
    const client = createPublicClient({ chain: hardhat, transport });
    const node = createTestClient({ mode: "hardhat", transport });
    const [holder, member, spare] = await Promise.all(
      [1, 2, 3].map(async () => {
        const key = generatePrivateKey();
        const wallet = createWalletClient({
          account: privateKeyToAccount(key),
          chain: hardhat,
          transport,
        });
        await node.setBalance({ address: wallet.account.address, value: 10n ** 20n });
        return { key, wallet, address: wallet.account.address };
      }),
    );
    const currency = contracts.DemoDollar;
    const balanceOf = (account) => sdk.getCurrencyBalance(client, { currency, account });
    const give = (to, amount) =>
      sdk.send(
        holder.wallet,
        describeCall({
          address: currency,
          abi: demoDollarAbi,
          functionName: "mint",
          args: [to, amount],
        }),
      );
    // So slow a stream that nothing flows while the test runs.
    const stream = { model: "stream", currency, rate: 1n, period: 10n ** 9n, minimum: 100n };
    const pass = { model: "oneTime", currency, price: 7n, duration: 0n, maxAdvance: 0n };
    const roles = [stream, pass].map((terms, index) => ({ id: index + 1, name: "Role", terms }));
    const settings = { accessibility: "public", fungibleConnections: true, maxConnections: 0 };
    await sdk.send(holder.wallet, sdk.mintAccess({ contracts, uri: "", settings, roles }));
    const joining = async (role, number) =>
      sdk.join({
        contracts,
        accessId: 1n,
        number,
        offer: await sdk.getOffer(client, { contracts, accessId: 1n, role }),
      });
    await give(member.address, 107n);
    await sdk.sendAll(member.wallet, [await joining(1, 0), await joining(2, 1)]);

    const deployed = await deploySafeContracts(async (data) =>
      getAddress(
        (
          await client.waitForTransactionReceipt({
            hash: await holder.wallet.sendTransaction({ data }),
          })
        ).contractAddress,
      ),
    );
    const passkey = newPasskey();
    const {
      address: safe,
      signer,
      creation,
    } = await getPasskeyAccount(client, deployed, passkey.point);
    await holder.wallet.sendTransaction(creation);
    await give(safe, 130n);
    const approving = describeCall({
      address: currency,
      abi: demoDollarAbi,
      functionName: "approve",
      args: [contracts.AccessRegistry, 100n],
    });
    const batch = {
      safe,
      multiSend: deployed.SafeMultiSend,
      calls: [addOwner({ safe, owner: spare.address }), approving, await joining(1, 0)],
    };
    await sdk.send(
      holder.wallet,
      executeInSafe(batch, passkey.sign(signer, await getSafeHash(client, batch))),
    );

    for (const more of [
      { PRIVATE_KEY: member.key },
      { PRIVATE_KEY: spare.key, SAFE: safe },
      { PRIVATE_KEY: holder.key },
    ]) {
      const env = { RPC_URL: url, DEPLOYMENT_FILE: deploymentFile, ...more };
      assert.equal(
        (await run(process.execPath, ["exit.mjs"], { cwd: path.join(installed, "example"), env }))
          .stderr,
        "",
      );
    }
    const everyone = [
      member.address,
      spare.address,
      holder.address,
      safe,
      contracts.AccessRegistry,
    ];
    assert.deepEqual(await Promise.all(everyone.map(balanceOf)), [100n, 130n, 7n, 0n, 0n]);
  });

  it("runs its example: a server that refuses an account until it joins", async (t) => {
    const { ports, url, deploymentFile, contracts, transport } = await startNode(t);
    const accounts = await createWalletClient({ transport }).getAddresses();
    const terms = { model: "oneTime", currency: sdk.ETH, price: 5n, duration: 0n, maxAdvance: 0n };
    const mint = sdk.mintAccess({
      contracts,
      uri: sdk.encodeAccessUri({ name: "Example" }),
      settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
      roles: [{ id: 1, name: "Reader", terms }],
    });
    const steps = [];
    const holder = createWalletClient({ account: accounts[1], chain: hardhat, transport });
    const receipt = await sdk.send(holder, mint, { onProgress: ({ phase }) => steps.push(phase) });
    assert.deepEqual(steps.slice(0, 3), ["preparing", "signing", "mining"]);
    const accessId = sdk.getMintedAccessId(contracts, receipt);

    const env = { RPC_URL: url, PORT: `${ports.web}`, DEPLOYMENT_FILE: deploymentFile };
    const options = { cwd: path.join(installed, "example"), env };
    const server = spawn(process.execPath, ["server.mjs"], { ...options, stdio: [0, "pipe", 2] });
    t.after(() => server.kill());
    const [first] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    assert.match(String(first), /^Guarding access 1 /);

    assert.equal((await fetch(`http://127.0.0.1:${ports.web}`)).status, 401);
    const { stdout } = await run(process.execPath, ["member.mjs"], options);
    assert.deepEqual(stdout.trim().split("\n"), [
      '403 {"error":"This account is not connected to access 1.","code":"notConnected"}',
      `200 {"secret":"The key is under the mat.","account":"${getAddress(accounts[19])}","role":1}`,
    ]);
    const earnings = await sdk.getEarnings(createPublicClient({ transport }), {
      contracts,
      accessId,
    });
    assert.deepEqual(earnings, [{ currency: sdk.ETH, amount: 5n }]);
  });
});

describe("the SDK's addresses", () => {
  it("come from each chain's file, with the demo's standing in for its own", () => {
    const deployments = path.join(folder, "deployments");
    assert.deepEqual(collectAddresses(deployments), { 31337: demo.contracts });

    const contracts = { ...demo.contracts, AccessRegistry: demo.contracts.BackedNFT };
    const write = (name, chainId) =>
      writeDeployment(path.join(deployments, name), { chainId, startBlock: 1, contracts });
    write("8453.json", 8453);
    write("old.json", 1);
    assert.deepEqual(collectAddresses(deployments), { 8453: contracts, 31337: demo.contracts });
    write("31337.json", 31337);
    assert.deepEqual(collectAddresses(deployments)[31337], contracts);
    write("10.json", 8453);
    assert.throws(() => collectAddresses(deployments), /10\.json is for chain 8453/);
  });

  it("are refused from a deployment that lacks a contract", () => {
    const contracts = { ...demo.contracts };
    delete contracts.StreamModel;
    assert.throws(() => parseDeployment({ ...demo, contracts }), /contracts lacks StreamModel\./);
  });
});
