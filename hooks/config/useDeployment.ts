import { useAppConfig } from "@/hooks/config/useAppConfig";
import type { Deployment } from "@/lib/config/deployment";

/** The addresses of the contracts on the app's chain. */
export function useDeployment(): Deployment {
  return useAppConfig().deployment;
}
