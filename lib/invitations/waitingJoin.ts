import {
  type Account,
  type Chain,
  type Client,
  stringify,
  type Transport,
  walletActions,
  zeroAddress,
} from "viem";

import type { AccessRef } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";
import { askGate } from "@/lib/http/api";
import { signCall } from "@/lib/relay/signCall";

/** Signs a free join, and leaves it with the server to be sent once the account's request is approved. */
export async function leaveWaitingJoin(
  wallet: Client<Transport, Chain, Account>,
  { contracts, accessId, call, deadline }: AccessRef & { call: Call; deadline: bigint },
): Promise<void> {
  const signed = await signCall(wallet.extend(walletActions), {
    contracts,
    call,
    deadline,
    payer: zeroAddress,
  });
  await askGate(`access/${accessId}/waiting-join`, "PUT", JSON.parse(stringify(signed)));
}
