import type { UseQueryResult } from "@tanstack/react-query";

import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { FullRole, RoleConfig } from "@/lib/access/types";
import { sourceOf } from "@/lib/editor/proof";
import {
  currenciesOfDraft,
  currenciesOfRole,
  readRole,
  toRoleDraft,
  type RoleContext,
  type RoleDraft,
  type RoleSetting,
} from "@/lib/editor/role";
import { getDecimals, getSourceFaults, keyOfSource } from "@/lib/forms/facts";
import type { Reading } from "@/lib/forms/problems";

/** An existing role as a draft, once the decimals of its currencies are known. */
export function useRoleAsDraft(role: RoleConfig): UseQueryResult<RoleDraft> {
  const timeZone = usePlaceZone();
  return useChainRead(
    ["roleDraft", role, timeZone],
    async (client) =>
      toRoleDraft(role, await getDecimals(client, currenciesOfRole(role)), timeZone),
    { isConstant: true, keepPrevious: true },
  );
}

/** What the chain says of the tokens and contracts that these drafts name, for `readRole`. */
export function useRoleFacts(
  drafts: readonly RoleDraft[],
): Pick<RoleContext, "decimals" | "faults"> {
  const { contracts } = useDeployment();
  const currencies = [...new Set(drafts.flatMap(currenciesOfDraft))].sort();
  const named = drafts.flatMap(({ proofs }) =>
    proofs.list.flatMap((proof) => sourceOf(proof) ?? []),
  );
  const sources = [...new Map(named.map((source) => [keyOfSource(source), source])).values()];

  const { data: decimals = {} } = useChainRead(
    ["decimals", currencies],
    (client) => getDecimals(client, currencies),
    { keepPrevious: true },
  );
  const { data: faults = {} } = useChainRead(
    ["proofFaults", sources],
    (client) => getSourceFaults(client, { contracts, sources }),
    { keepPrevious: true },
  );
  return { decimals, faults };
}

/** The role that a draft stands for, or what is wrong with it. */
export function useRoleReading(draft: RoleDraft, setting: RoleSetting): Reading<FullRole> {
  const place = { timeZone: usePlaceZone(), now: useSteppedTime() };
  return readRole(draft, { ...setting, ...place, ...useRoleFacts([draft]) });
}
