import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { sameFee } from "@/lib/access/connection";
import { getAttachedModules } from "@/lib/modules/host";
import { getFeesOfModules } from "@/lib/modules/inspect";
import type { Fee, LabelledFee } from "@/lib/modules/types";

/** Names a schedule's fees. Labels live in the modules, so a fee that has since gone has none. */
export function useFeeLabels(accessId: bigint, fees: readonly Fee[]): LabelledFee[] {
  const { AccessRegistry: address, ModuleFactory: factory } = useDeployment().contracts;
  const { data } = useChainRead(
    ["feeLabels", accessId],
    fees.length > 0 &&
      (async (client) => {
        const modules = await getAttachedModules(client, { address, hostId: accessId });
        return getFeesOfModules(client, { modules, factory });
      }),
  );

  const unused = [...(data ?? [])];
  return fees.map((fee) => {
    const index = unused.findIndex((known) => sameFee(known.fee, fee));
    const [match] = index < 0 ? [] : unused.splice(index, 1);
    return { fee, label: match?.label ?? "" };
  });
}
