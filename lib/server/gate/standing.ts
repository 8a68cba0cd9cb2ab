import type { Address } from "viem";

import { getStanding, type Standing } from "@/lib/gate/check";
import { getChainClient } from "@/lib/server/chainClient";
import { getDeployment } from "@/lib/server/deployment";
import { fromChain, Refusal } from "@/lib/server/http/refusal";

/** Where an account stands with an access that exists, read from the chain just now. */
export async function readStanding(
  accessId: bigint,
  account: Address,
): Promise<Standing & { holder: Address }> {
  const { contracts } = getDeployment();
  const { holder, ...standing } = await fromChain(
    getStanding(getChainClient(), { contracts, accessId, account }),
  );
  if (!holder) throw new Refusal(404, `There is no access ${accessId}.`);
  return { ...standing, holder };
}
