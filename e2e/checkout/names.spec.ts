// ENS's own contracts are not on npm, so Ethereum's answers come from a stand-in for its universal resolver.
import {
  decodeFunctionData,
  encodeAbiParameters,
  encodeFunctionResult,
  hexToString,
  parseAbi,
  zeroAddress,
} from "viem";

import { DAY, mintWith } from "@/e2e/access/setup";
import { modulesOf } from "@/e2e/modules/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { serve } from "@/e2e/support/serve";
import { ETH } from "@/lib/chain/call";
import { getListAccounts } from "@/lib/modules";
import { Supervisor } from "@/scripts/stack/supervisor";

const abi = parseAbi([
  "function reverseWithGateways(bytes account, uint256 coinType, string[] gateways) view returns (string, address, address)",
  "function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)",
]);

const supervisor = new Supervisor({});
test.afterAll(() => supervisor.close());

test("an account shows its ENS name, and a name can be typed or imported for an address", async ({
  page,
  wallet,
  chain,
}, testInfo) => {
  const holder = await chain.newAccount();
  const terms = { model: "oneTime", currency: ETH, price: 0n, duration: DAY, maxAdvance: 0n };
  const accessId = await mintWith(chain, holder, { roles: [{ id: 1, name: "Guest", terms }] });
  const { rpcUrl, deploymentFile } = chain.stack;
  const settings = {
    CHAIN_ID: "31337",
    RPC_URL: rpcUrl,
    PUBLIC_RPC_URL: rpcUrl,
    DEPLOYMENT_FILE: deploymentFile,
    DATA_DIR: testInfo.outputPath("data"),
  };
  const url = await serve(
    supervisor,
    { ...settings, ENS_RPC_URL: `${rpcUrl}/ens` },
    { webOnly: true },
  );

  function answer({ id, method, params: [call] }) {
    if (method !== "eth_call") return { id, result: "0x" };
    const { functionName, args } = decodeFunctionData({ abi, data: call.data });
    const asksEthereum = args[1].toString().startsWith("0x3b3b57de");
    const address = hexToString(args[0]).includes("harbour") ? holder.address : zeroAddress;
    const record = asksEthereum
      ? encodeAbiParameters([{ type: "address" }], [address])
      : encodeAbiParameters([{ type: "bytes" }], ["0x"]);
    const name = args[0] === holder.address.toLowerCase() ? "harbour.eth" : "";
    const result =
      functionName === "resolveWithGateways"
        ? [record, zeroAddress]
        : [name, zeroAddress, zeroAddress];
    return { id, result: encodeFunctionResult({ abi, functionName, result }) };
  }
  await page.route("**/ens", (route) => {
    const asked = route.request().postDataJSON();
    return route.fulfill({ json: Array.isArray(asked) ? asked.map(answer) : answer(asked) });
  });

  await page.goto(`${url}/access/${accessId}`);
  await expect(page.getByText("Offered by").locator("..")).toContainText("harbour.eth");
  await page.getByText("Find someone else's connection").click();
  const field = page.getByLabel("Member", { exact: true });
  await field.fill("nobody.eth");
  await expect(page.getByText("That name has no address for this network.")).toBeVisible();
  await field.fill("Harbour.eth");
  const use = page.getByRole("button", { name: `Use ${holder.address}` });
  await expect(use).toBeVisible();
  await snapshot(page, "ens-name");
  await use.click();
  await expect(field).toHaveValue(holder.address);

  const list = await modulesOf(chain, holder).newList("Friends");
  await wallet.use(holder);
  await page.goto(`${url}/modules/${list}`);
  await page.getByLabel("Addresses", { exact: true }).fill("harbour.eth\nnobody.eth");
  await expect(page.getByRole("list", { name: "Rows left out" })).toContainText("nobody.eth");
  await snapshot(page, "ens-import");
  await write(page.getByRole("button", { name: "Add 1 address" }));
  expect(await getListAccounts(chain.client, { address: list })).toEqual([holder.address]);
});
