import type { Chain } from "viem";
import * as chains from "viem/chains";

import type { AppConfig } from "@/lib/config/appConfig";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { getKnownTokens } from "@/lib/money/knownTokens";
import { getDeployment } from "@/server/config/deployment";
import { getSettings, type Settings } from "@/server/config/settings";

/** The part of the server's settings that the browser gets. Nothing secret may be added here. */
export function getAppConfig(): AppConfig {
  const settings = getSettings();
  const { publicRpcUrl, isDemo, walletConnectProjectId } = settings;
  return {
    chain: describeChain(settings),
    appOrigin: settings.appOrigin,
    rpcUrl: publicRpcUrl,
    deployment: getDeployment(),
    knownTokens: getKnownTokens(getDeployment(), settings.tokens),
    isDemo,
    namedAccounts: isDemo ? DEMO_ACCOUNTS.map(({ name, address }) => ({ name, address })) : [],
    walletConnectProjectId,
    ensRpcUrl: settings.ensRpcUrl,
    gateways: settings.gateways,
    onrampUrl: settings.onrampUrl,
    sellers: settings.sellers,
    admins: settings.admins,
    termsUrl: settings.termsUrl,
    privacyUrl: settings.privacyUrl,
  };
}

function describeChain(settings: Settings): AppConfig["chain"] {
  const { chainId: id, chainName, currencySymbol: symbol, explorerUrl, isDemo } = settings;
  const known = Object.values<Chain>(chains).find((chain) => chain.id === id);
  const ether = { name: "Ether", symbol: "ETH", decimals: 18 };
  return {
    id,
    name: chainName ?? (isDemo ? "Local demo" : (known?.name ?? `Chain ${id}`)),
    nativeCurrency: symbol ? { ...ether, name: symbol, symbol } : (known?.nativeCurrency ?? ether),
    explorerUrl: explorerUrl ?? known?.blockExplorers?.default.url,
  };
}
