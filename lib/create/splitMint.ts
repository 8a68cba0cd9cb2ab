import { mintAccess, type NewAccess } from "@/lib/access/manage";
import type { RoleConfig } from "@/lib/access/types";
import { fitBatch } from "@/lib/tx/fitBatch";
import { simulate } from "@/lib/tx/simulate";
import type { WriteContext } from "@/lib/tx/types";

/** Parts a new access into what one transaction can mint, and the roles to add after it. */
export async function splitMint(
  context: Pick<WriteContext, "client" | "account">,
  access: NewAccess,
): Promise<{ first: NewAccess; later: readonly RoleConfig[] }> {
  const { roles } = access;
  if (roles.length <= 1) return { first: access, later: [] };
  const { size } = await fitBatch(roles.length, (end) => {
    // A wrap can't be estimated before its NFT is approved, and costs little more than a mint.
    const { to, data } = mintAccess({ ...access, roles: roles.slice(0, end), wrap: undefined });
    return simulate(context, { to, data, value: 0n });
  });
  return { first: { ...access, roles: roles.slice(0, size) }, later: roles.slice(size) };
}
