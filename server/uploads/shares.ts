// Whose share of the server's storage a write counts against.
import { zeroAddress } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import type { ConnectionStatus } from "@/lib/access/types";
import { getKnownTokens } from "@/lib/money/knownTokens";
import { getEntryTerms } from "@/lib/trust/models";
import type { Party } from "@/lib/trust/types";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { hashClient } from "@/server/http/clientAddress";
import { fromChain } from "@/server/http/refusal";
import type { Call } from "@/server/http/route";
import { findAccount } from "@/server/session/session";
import type { Uploader } from "@/server/uploads/pictures";
import type { Share } from "@/server/uploads/storage";

/** After these, a member may have had all of their money back. */
const UNDONE: ConnectionStatus[] = ["left", "removed", "refunded"];

export function shareOfThread({ terms, state, status }: Connection, party: Party): Share {
  const { price, deposit } = getEntryTerms(terms);
  const hasPrice = price + deposit > 0n || terms.model === "stream";
  const hasPaid = state.held > 0n || (hasPrice && !UNDONE.includes(status));
  if (!hasPaid) return party === "member" ? "guests" : "sellers";
  // Anyone can make a token, and pay themselves in it.
  const money = [zeroAddress, ...getKnownTokens(getDeployment(), getSettings().tokens)];
  return money.includes(terms.currency) ? "paid" : "sellers";
}

/** A holder counts by account. Any other key is free, so it counts by its address. */
export async function identifyUploader(call: Call): Promise<Uploader> {
  const settings = getSettings();
  const limit = settings.storageLimit;
  const account = await findAccount(call);
  const registry = registryOf(getDeployment().contracts);
  const held =
    account &&
    (await fromChain(
      getChainClient().readContract({ ...registry, functionName: "balanceOf", args: [account] }),
    ));
  return account && held
    ? { limit, share: "sellers", uploader: account }
    : { limit, share: "visitors", uploader: hashClient(call.request.headers, settings) };
}
