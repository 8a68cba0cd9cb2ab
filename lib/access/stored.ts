// An account's connections as the registry stores them, from either release's registry.
import type { ContractFunctionReturnType } from "viem";

import { decodeStatus, registryOf } from "@/lib/access/codec";
import { checkNumber } from "@/lib/access/numbers";
import type { Sale } from "@/lib/access/sale";
import type { ConnectionRef } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";
import type { accessRegistryAbi } from "@/lib/generated/accessRegistry";

type Info = ContractFunctionReturnType<typeof accessRegistryAbi, "view", "getConnection">;
type Request = ConnectionRef & { blockNumber?: bigint };

export interface StoredConnection extends Info {
  number: number;
  quantity: number;
  sale?: Sale;
  /** Whether it lets its member in. The first release's registry says that only of an account. */
  connected?: boolean;
  moved?: boolean;
}

/** One for each number that the account has used, in order. */
export async function listStored(
  client: ChainReader,
  { contracts, accessId, account, blockNumber }: Request,
): Promise<StoredConnection[]> {
  const read = { ...registryOf(contracts), args: [accessId, account], blockNumber } as const;
  if (!supports(contracts, "severalConnections")) {
    const info = await client.readContract({ ...read, functionName: "getConnection" });
    return decodeStatus(info.status) === "none" ? [] : [{ ...info, number: 0, quantity: 1 }];
  }
  const holdings = await client.readContract({ ...read, functionName: "getHoldings" });
  return holdings.map(({ info, connected, moved, sale }, number) => {
    const { serial, firstSeat, quantity, price, duration, escrowed: isEscrowed } = sale;
    const sold = serial !== 0 && {
      sale: { price, duration: BigInt(duration), isEscrowed, serial, firstSeat },
    };
    return { ...info, ...sold, number, quantity, connected, moved };
  });
}

export async function getStored(
  client: ChainReader,
  request: Request,
): Promise<StoredConnection | undefined> {
  const number = checkNumber(request.contracts, request.number ?? 0);
  return (await listStored(client, request))[number];
}

/** Whether this very connection lets its member in now. */
export async function letsIn(client: ChainReader, ref: ConnectionRef): Promise<boolean> {
  const { contracts, accessId, account } = ref;
  if (supports(contracts, "severalConnections"))
    return (await getStored(client, ref))?.connected === true;
  const args = [accessId, account] as const;
  return client.readContract({ ...registryOf(contracts), functionName: "isConnected", args });
}
