import { expect, test } from "@/e2e/support/fixtures";
import { readDeploymentFile } from "@/server/config/deployment";

test("the SDK knows the demo's addresses", ({ chain }) => {
  const { contracts } = readDeploymentFile("sdk/demo.json");
  const advice = "Run `npm start`, then copy deployments/31337.json to sdk/demo.json.";
  expect(contracts, advice).toEqual(chain.contracts);
});
