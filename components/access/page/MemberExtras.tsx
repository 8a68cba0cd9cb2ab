import type { ReactNode } from "react";
import type { Address } from "viem";

import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";

export interface MemberExtrasProps {
  access: Access;
  account: Address;
  connection: Connection;
}

/** The cards beside a member's own connection. */
export const MemberExtras: (props: MemberExtrasProps) => ReactNode = () => null;
