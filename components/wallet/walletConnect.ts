import { connectorsForWallets } from "@rainbow-me/rainbowkit";
import { walletConnectWallet } from "@rainbow-me/rainbowkit/wallets";
import type { CreateConnectorFn } from "wagmi";

export function walletConnect(projectId: string): CreateConnectorFn[] {
  const groups = [{ groupName: "Other", wallets: [walletConnectWallet] }];
  return connectorsForWallets(groups, { appName: "Latchkey", projectId });
}
