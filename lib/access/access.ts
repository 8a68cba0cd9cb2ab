import { isAddressEqual, parseEventLogs, zeroAddress, type TransactionReceipt } from "viem";

import { decodeProofs, decodeSettings, registryOf } from "@/lib/access/codec";
import { skipBoundNotice } from "@/lib/access/metadata";
import { decodeOptions, isBooking } from "@/lib/access/options";
import type { Access, AccessContracts, AccessRef, Offer, Role } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { supports } from "@/lib/config/features";
import { decodeTerms } from "@/lib/trust/models";

/** The access with its roles, or undefined if it was never minted or has been unwrapped. */
export async function getAccess(client: ChainReader, ref: AccessRef): Promise<Access | undefined> {
  const read = { ...registryOf(ref.contracts), args: [ref.accessId] } as const;
  const [access, uri] = await Promise.all([
    getBareAccess(client, ref),
    // A wrapped NFT answers this, and may fail in any way.
    unlessReverted(client.readContract({ ...read, functionName: "getMetadataUri" })),
  ]);
  return access && { ...access, uri: skipBoundNotice(ref.accessId, uri ?? "") };
}

/** The same without its metadata, so that no contract but the registry is asked. */
export async function getBareAccess(
  client: ChainReader,
  { contracts, accessId }: AccessRef,
): Promise<Omit<Access, "uri"> | undefined> {
  const read = { ...registryOf(contracts), args: [accessId] } as const;
  const [info, roles, sales] = await Promise.all([
    unlessReverted(client.readContract({ ...read, functionName: "getAccess" })),
    client.readContract({ ...read, functionName: "getRoles" }),
    listRoleOptions(client, { contracts, accessId }),
  ]);
  if (!info) return undefined;

  const { collection, tokenId, settings, ...counts } = info;
  return {
    ...counts,
    id: accessId,
    settings: decodeSettings(settings),
    roles: roles.map(({ config, version, connections, retired }) => ({
      ...config,
      terms: decodeTerms(contracts, config.terms),
      proofs: decodeProofs(config.proofs),
      version,
      connections,
      isRetired: retired,
      ...sales.get(config.id),
    })),
    ...(collection !== zeroAddress && { wrapped: { collection, tokenId } }),
  };
}

/** What joining a role takes now. It throws if the role is unknown or retired, or a fee module fails. */
export async function getOffer(
  client: ChainReader,
  { contracts, accessId, role }: AccessRef & { role: number },
): Promise<Offer> {
  // All from one block, or the hash could name other terms than the ones shown beside it.
  const blockNumber = await client.getBlockNumber({ cacheTime: 0 });
  const registry = { ...registryOf(contracts), blockNumber };
  const [{ awaitsAgent, ...offer }, roles, { settings }, sales] = await Promise.all([
    client.readContract({ ...registry, functionName: "getOffer", args: [accessId, role] }),
    client.readContract({ ...registry, functionName: "getRoles", args: [accessId] }),
    client.readContract({ ...registry, functionName: "getAccess", args: [accessId] }),
    listRoleOptions(client, { contracts, accessId, blockNumber }),
  ]);
  const config = roles.find((one) => one.config.id === role)?.config;
  if (!config) throw new Error(`Access ${accessId} has no role ${role}.`);
  const options = sales.get(role)?.options;
  return {
    ...offer,
    role,
    terms: decodeTerms(contracts, config.terms),
    proofs: decodeProofs(config.proofs),
    ...(options && { options }),
    isFungible: settings.fungibleConnections || isBooking(options),
    awaitsOperator: awaitsAgent,
  };
}

/** By id, the options of the roles that have any. */
async function listRoleOptions(
  client: ChainReader,
  { contracts, accessId, blockNumber }: AccessRef & { blockNumber?: bigint },
): Promise<Map<number, Pick<Role, "options" | "cancelledAt">>> {
  if (!supports(contracts, "options")) return new Map();
  const sales = await client.readContract({
    ...registryOf(contracts),
    functionName: "getRoleOptions",
    args: [accessId],
    blockNumber,
  });
  return new Map(
    sales.map(({ role, options, cancelledAt }) => [
      role,
      {
        options: decodeOptions(options),
        ...(cancelledAt !== 0 && { cancelledAt: BigInt(cancelledAt) }),
      },
    ]),
  );
}

/** The highest id minted so far. */
export function getAccessCount(
  client: ChainReader,
  { contracts }: { contracts: AccessContracts },
): Promise<bigint> {
  return client.readContract({ ...registryOf(contracts), functionName: "accessCount" });
}

/** The id of the access that a `mintAccess` transaction made. */
export function getMintedAccessId(
  contracts: AccessContracts,
  receipt: Pick<TransactionReceipt, "logs">,
): bigint {
  const { address, abi } = registryOf(contracts);
  const logs = receipt.logs.filter((log) => isAddressEqual(log.address, address));
  const [mint] = parseEventLogs({ abi, logs, eventName: "Transfer", args: { from: zeroAddress } });
  if (!mint) throw new Error("This transaction minted no access.");
  return mint.args.tokenId;
}
