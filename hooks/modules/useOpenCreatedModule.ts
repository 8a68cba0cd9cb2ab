import { useRouter } from "next/navigation";
import type { TransactionReceipt } from "viem";

import { useDeployment } from "@/hooks/config/useDeployment";
import { getCreatedModuleAddress } from "@/lib/modules";

/** Gives a function that goes to the page of the module that a transaction created. */
export function useOpenCreatedModule(): (receipt: TransactionReceipt) => void {
  const router = useRouter();
  const address = useDeployment().contracts.ModuleFactory;
  return (receipt) => router.push(`/modules/${getCreatedModuleAddress(address, receipt)}`);
}
