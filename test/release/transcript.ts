// All that an SDK sees of the history, in a form that does not depend on where contracts landed.
import { network } from "hardhat";
import { decodeFunctionData, parseEventLogs } from "viem";

import * as releasedSdk from "@/test/fixtures/release-1/sdk.js";
import { playHistory } from "@/test/release/history";
import { readReleaseJson } from "@/test/release/release";
import { createStage, GENESIS_DATE, PEOPLE } from "@/test/release/stage";

const RELEASED_ABI = Object.entries(releasedSdk).flatMap(([name, abi]) =>
  name.endsWith("Abi") ? abi : [],
);

/** Plays the history on a new chain. `deploy` takes Hardhat's connection and gives the addresses. */
export async function transcribe(sdk, deploy) {
  const { chainId } = readReleaseJson("deployment.json");
  const connection = await network.create({ override: { chainId, initialDate: GENESIS_DATE } });
  const deployment = { chainId, contracts: await deploy(connection) };
  const names = new Map(Object.entries(deployment.contracts).map(([name, at]) => [at, name]));
  const steps = [];
  let created = 0;

  async function onCall({ call, receipt, error }) {
    const logs = parseEventLogs({ abi: RELEASED_ABI, logs: receipt?.logs ?? [] });
    for (const { eventName, args } of logs) {
      if (/^(Module|Pool)Created$/.test(eventName)) {
        names.set(args.module ?? args.pool, `created ${++created}`);
      }
    }
    const step = {
      refusal: error && [error.data.errorName, error.data.args],
      events: logs.map(({ eventName, args }) => ({ eventName, args })),
      reads: await readLatestAccess(stage),
    };
    steps.push({ name: decodeFunctionData(call).functionName, seen: toPlain(step, names) });
  }

  const stage = await createStage({ sdk, provider: connection.provider, deployment, onCall });
  await playHistory(stage);
  steps.push({ name: "the end", seen: toPlain(await readTheRest(stage), names) });
  return { ...stage, steps };
}

async function readLatestAccess({ sdk, client, contracts }) {
  const ref = { contracts, accessId: await sdk.getAccessCount(client, { contracts }) };
  const access = await sdk.getAccess(client, ref);
  if (!access) return undefined;
  const roster = await sdk.getRoster(client, ref);
  const readMember = async ({ account }) => [
    await sdk.getConnection(client, { ...ref, account }),
    await sdk.checkAccess(client, { ...ref, account }),
    await sdk.getEligibility(client, { ...ref, account, role: 1 }),
  ];
  return {
    access,
    roster,
    offer: await sdk.getOffer(client, { ...ref, role: 1 }),
    earnings: await sdk.getEarnings(client, ref),
    members: await Promise.all(roster.map(readMember)),
  };
}

async function readTheRest({ sdk, client, contracts }) {
  const { ModuleFactory: factory, StakingPoolFactory, BackedNFT, HexTransferable } = contracts;
  const modules = await sdk.getModuleAddresses(client, {
    address: factory,
    creator: PEOPLE.holder,
  });
  const [pool] = (await sdk.getPoolAddresses(client, { address: StakingPoolFactory })).items;
  const owed = [sdk.ETH, contracts.DemoDollar].flatMap((currency) =>
    Object.values(PEOPLE).flatMap((account) => [
      sdk.getCredit(client, { contracts, account, currency }),
      sdk.getFreeBond(client, { contracts, operator: account, currency }),
    ]),
  );
  return Promise.all([
    ...owed,
    ...modules.items.map((address) => sdk.getModuleInfo(client, { address, factory })),
    sdk.getAttachedModules(client, { address: contracts.AccessRegistry, hostId: 2n }),
    sdk.getPool(client, { address: pool }),
    sdk.getPoolStaker(client, { address: pool, account: PEOPLE.member }),
    sdk.getBackedToken(client, { address: BackedNFT, id: 1n }),
    sdk.getHexSettings(client, { address: HexTransferable }),
  ]);
}

/** Contracts go by name. What is made of their addresses, or counts their blocks, is left out. */
function toPlain(seen, names) {
  const text = JSON.stringify(seen, (key, value) => {
    if (["termsHash", "blockNumber"].includes(key)) return undefined;
    return typeof value === "bigint" ? `${value}` : (names.get(value) ?? value);
  });
  return JSON.parse(text);
}
