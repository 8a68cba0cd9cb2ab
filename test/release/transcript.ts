// All that an SDK sees of the history, in a form that does not depend on where contracts landed.
import { network } from "hardhat";
import { decodeFunctionData, parseEventLogs } from "viem";

import { playMonth } from "@/test/release/month";
import type { Release } from "@/test/release/openRelease";
import { playSales } from "@/test/release/sales";
import { CHAIN_ID, createStage, GENESIS_DATE, PEOPLE } from "@/test/release/stage";

/** What is random, is made of contracts' addresses, or counts their blocks. */
const UNSTABLE = ["termsHash", "blockNumber", "nonce", "key", "badge"];

/** Plays what a release can on a new chain. `deploy` takes Hardhat's connection and gives the addresses. */
export async function transcribe(release: Release, sdk, deploy) {
  const abi = Object.entries(release.sdk).flatMap(([name, one]) =>
    name.endsWith("Abi") ? one : [],
  );
  const chainId = CHAIN_ID;
  const connection = await network.create({ override: { chainId, initialDate: GENESIS_DATE } });
  const deployment = { chainId, contracts: await deploy(connection) };
  const names = new Map(Object.entries(deployment.contracts).map(([name, at]) => [at, name]));
  const steps = [];
  let created = 0;

  async function onCall({ call, receipt, error }) {
    const logs = parseEventLogs({ abi, logs: receipt?.logs ?? [] });
    for (const { eventName, args } of logs) {
      if (/^(Module|Pool)Created$/.test(eventName)) {
        names.set(args.module ?? args.pool, `created ${++created}`);
      }
    }
    const step = {
      refusal: error && describeRefusal(error.data),
      events: logs.map(({ eventName, args }) => ({ eventName, args })),
      reads: await readAccess(stage, logs.find(({ args }) => args.accessId)?.args.accessId),
    };
    steps.push({ name: decodeFunctionData(call).functionName, seen: toPlain(step, names) });
  }

  const stage = await createStage({ sdk, provider: connection.provider, deployment, onCall });
  if (release.hasSales) {
    const read = {
      address: deployment.contracts.AccessRegistry,
      abi,
      functionName: "orderSpender",
    };
    names.set(await stage.client.readContract(read), "OrderSpender");
  }
  await playMonth(stage);
  if (release.hasSales) await playSales(stage);
  steps.push({ name: "the end", seen: toPlain(await readTheRest(stage), names) });
  return { ...stage, steps };
}

/** Its arguments go by name, so that a nonce is left out as it is elsewhere. */
function describeRefusal({ errorName, abiItem, args }) {
  return [errorName, abiItem.inputs.map(({ name }, index) => ({ [name]: args[index] }))];
}

/** The latest, if the call named none. */
async function readAccess({ sdk, client, contracts }, named?: bigint) {
  const ref = { contracts, accessId: named ?? (await sdk.getAccessCount(client, { contracts })) };
  const access = await sdk.getAccess(client, ref);
  if (!access) return undefined;
  const isOnSale = !access.roles[0].isRetired;
  const roster = await sdk.getRoster(client, ref);
  const readMember = async ({ account, number }) => [
    await sdk.getConnection(client, { ...ref, account, number }),
    await sdk.checkAccess(client, { ...ref, account }),
    isOnSale && (await sdk.getEligibility(client, { ...ref, account, role: 1 })),
  ];
  return {
    access,
    roster,
    offer: isOnSale && (await sdk.getOffer(client, { ...ref, role: 1 })),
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

/** Contracts go by name. */
function toPlain(seen, names) {
  const text = JSON.stringify(seen, (key, value) => {
    if (UNSTABLE.includes(key)) return undefined;
    return typeof value === "bigint" ? `${value}` : (names.get(value) ?? value);
  });
  return JSON.parse(text);
}
