import { useRouter } from "next/navigation";
import type { TransactionReceipt } from "viem";

import { useDeployment } from "@/hooks/useDeployment";
import { findCreatedModule } from "@/lib/modules";

/** Gives a function that goes to the page of the module that a transaction created. */
export function useOpenCreatedModule(): (receipt: TransactionReceipt) => void {
  const router = useRouter();
  const address = useDeployment().contracts.ModuleFactory;
  return ({ logs }) => router.push(`/modules/${findCreatedModule({ address, logs }) ?? ""}`);
}
