import { createContext, useContext } from "react";
import type { PublicClient } from "viem";

import type { AppConfig } from "@/lib/config/appConfig";

export const AppContext = createContext<{ config: AppConfig; client: PublicClient } | null>(null);

function useApp(): { config: AppConfig; client: PublicClient } {
  const app = useContext(AppContext);
  if (!app) throw new Error("This hook works only inside <Providers>.");
  return app;
}

/** The network that this server was started for. */
export function useAppConfig(): AppConfig {
  return useApp().config;
}

/** Reads the app's chain, whatever network the wallet is on. */
export function useChainClient(): PublicClient {
  return useApp().client;
}
