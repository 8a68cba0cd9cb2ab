import assert from "node:assert/strict";
import { it } from "node:test";

import { network } from "hardhat";

import { readDeploymentFile } from "@/lib/server/deployment";
import { deployRelease, readReleaseJson, releaseFile } from "@/test/release/release";

it("the release's contracts deploy to the addresses in its file, which opens whole", async () => {
  const stored = readReleaseJson("deployment.json");
  const { provider } = await network.create({ override: { chainId: stored.chainId } });
  assert.deepEqual(await deployRelease(provider), stored);
  assert.deepEqual(readDeploymentFile(releaseFile("deployment.json")), stored);
});
