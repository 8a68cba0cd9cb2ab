import { numberToHex, type EIP1193Provider, type PublicClient } from "viem";
import { injected, type Config, type CreateConnectorFn } from "wagmi";

import type { AppConfig } from "@/lib/config/appConfig";
import { recallSession, rememberSession, SAFE_CONNECTOR_ID } from "@/lib/passkeys/remembered";

/** The wallet of a passkey's Safe. It has no row in the list of wallets, and its code loads on first use. */
export function safeConnector(
  config: AppConfig,
  client: PublicClient,
  getWagmi: () => Config,
): CreateConnectorFn {
  const chainId = config.chain.id;

  async function getOwnerProvider(connectorId: string): Promise<EIP1193Provider> {
    const provider = await getWagmi()
      .connectors.find(({ id }) => id === connectorId)
      ?.getProvider();
    if (provider) return provider as EIP1193Provider;
    const advice =
      "The second owner's wallet is not in this browser. Disconnect, and open the account again.";
    throw Object.assign(new Error(advice), { code: 4100 });
  }

  async function request({
    method,
    params = [],
  }: {
    method: string;
    params?: readonly unknown[];
  }): Promise<unknown> {
    const session = recallSession();
    if (method === "eth_accounts" || method === "eth_requestAccounts")
      return session ? [session.safe] : [];
    if (method === "eth_chainId") return numberToHex(chainId);
    if (method === "wallet_revokePermissions") return rememberSession(undefined);
    if (!session) throw Object.assign(new Error("No passkey is connected."), { code: 4100 });

    const { answerAsSafe } = await import("@/lib/passkeys/actAsSafe");
    return answerAsSafe({ session, chainId, client, getOwnerProvider }, method, params);
  }

  const provider = { request, on() {}, removeListener() {} } as EIP1193Provider;
  return injected({
    target: { id: SAFE_CONNECTOR_ID, name: "Passkey", provider },
    shimDisconnect: false,
  });
}
