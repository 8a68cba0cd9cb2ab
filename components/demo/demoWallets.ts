import { injected, type CreateConnectorFn } from "wagmi";

import { letterIcon, listed } from "@/components/wallet/listed";
import type { AppConfig } from "@/lib/config/appConfig";
import { DEMO_ACCOUNTS, demoWalletId } from "@/lib/demo/accounts";
import { createDemoProvider } from "@/lib/demo/provider";

/** A wallet in RainbowKit's list for each of the local node's named accounts. */
export function demoWallets({ chain, rpcUrl }: AppConfig): CreateConnectorFn[] {
  return DEMO_ACCOUNTS.map((account, index) => {
    const { name, address } = account;
    const id = demoWalletId(account);
    const provider = createDemoProvider(address, chain.id, rpcUrl);
    const color = `hsl(${(243 + index * 45) % 360} 45% 42%)`;
    return listed(injected({ target: { id, name, provider }, shimDisconnect: false }), {
      id,
      name,
      iconUrl: letterIcon(name.charAt(0), color),
      iconBackground: color,
      groupName: "Demo wallets",
      groupIndex: 2,
      index: index + 10,
    });
  });
}
