import { useWallet } from "@/hooks/chain/useWallet";
import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import type { Access } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { askGate } from "@/lib/http/api";
import { type Right, RIGHTS } from "@/lib/team/team";

/** What the wallet's account may do for an access's holder. Undefined until it is signed in, and that is known. */
export function useRights({
  id,
  holder,
}: Pick<Access, "id" | "holder">): readonly Right[] | undefined {
  const [{ account }, isSignedIn] = [useWallet(), useIsSignedIn()];
  const isHolder = sameAddress(account, holder);
  const path = `access/${id}/rights` as const;
  const { data } = useGateQuery(path, isSignedIn && !isHolder && (() => askGate(path)), [holder]);
  if (!isSignedIn) return undefined;
  return isHolder ? RIGHTS : data?.rights;
}
