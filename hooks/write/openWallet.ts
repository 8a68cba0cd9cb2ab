import type { Address, EIP1193Provider } from "viem";
import type { Config } from "wagmi";
import { getAccount } from "wagmi/actions";

import { recallSession, SAFE_CONNECTOR_ID } from "@/lib/passkeys/remembered";
import type { BatchWallet } from "@/lib/tx/executeBatch";
import type { WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** The wallet that was connected when a write began. */
export interface OpenWallet
  extends BatchWallet, Pick<WriteContext, "account" | "getSelectedAccount"> {
  asSafe?: (context: WriteContext) => WriteContext["safe"];
}

export async function openWallet(
  wagmi: Config,
  multiSend: Address | undefined,
): Promise<OpenWallet> {
  const { address: account, connector } = getAccount(wagmi);
  if (!account || !connector?.getProvider) throw new WriteError({ kind: "notConnected" });
  const session = connector.id === SAFE_CONNECTOR_ID ? recallSession() : undefined;
  const safes = session && (await import("@/lib/passkeys/sendAsSafe"));
  return {
    account,
    provider: (await connector.getProvider()) as EIP1193Provider,
    // With each request that it passes on, WalletConnect follows the link to a phone's wallet.
    opensOnRequest: connector.type === "walletConnect",
    asSafe: safes && ((context) => safes.sendAsSafe(context, session, multiSend)),
    async getSelectedAccount() {
      const now = getAccount(wagmi);
      // The wallet itself is asked, because its event about a change may still be on the way.
      return now.connector?.uid === connector.uid
        ? (await connector.getAccounts())[0]
        : now.address;
    },
  };
}
