import type { SetStateAction } from "react";

import { useDraft } from "@/hooks/browser/useDraft";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import type { RoleConfig } from "@/lib/access/types";

/** The roles that did not fit in a mint. `accessId` is set once that is mined. */
export interface LaterRoles {
  accessId?: bigint;
  roles: readonly RoleConfig[];
}

/** Kept across reloads, so that adding them can be taken up again. */
export function useLaterRoles(): [
  LaterRoles,
  (change: SetStateAction<LaterRoles>) => void,
  () => void,
] {
  return useDraft<LaterRoles>(`laterRoles.${useAppConfig().chain.id}`, 1, { roles: [] });
}
