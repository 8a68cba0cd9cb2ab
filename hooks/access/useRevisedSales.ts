import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { hasRevisedSales } from "@/lib/sales/revision";

/** `hasRevisedSales` of the app's contracts. Undefined until it is known, or while not `isNeeded`. */
export function useRevisedSales(isNeeded: boolean): boolean | undefined {
  const { contracts } = useDeployment();
  return useChainRead(
    ["revisedSales"],
    isNeeded && ((client) => hasRevisedSales(client, contracts)),
    { isConstant: true },
  ).data;
}
