import assert from "node:assert/strict";
import { it } from "node:test";

import { network } from "hardhat";

import { readDeploymentFile } from "@/server/config/deployment";
import { assertKeeps } from "@/test/release/keeps";
import { RELEASES } from "@/test/release/releases";

for (const release of RELEASES) {
  it(`${release.name}'s contracts deploy to the addresses in its file, which opens whole`, async () => {
    const stored = release.readJson("deployment.json");
    const { provider } = await network.create({ override: { chainId: stored.chainId } });
    // The file may list Safe's contracts too, which Ignition does not deploy.
    assertKeeps(stored, await release.deploy(provider), "the file");
    assert.deepEqual(readDeploymentFile(release.file("deployment.json")), stored);
  });
}
