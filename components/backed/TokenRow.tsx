import { clsx } from "clsx";
import { Lock, Users } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { SOFT } from "@/components/ui/tones";
import type { BackedToken } from "@/lib/backed/reads";

interface TokenRowProps {
  token: BackedToken;
  amount: bigint;
  /** A line under the token's name. */
  children: ReactNode;
}

export function TokenRow({ token, amount, children }: TokenRowProps): ReactNode {
  const isShared = token.accessorLimit > 0;
  const Icon = isShared ? Users : Lock;
  return (
    <li>
      <Link
        href={`/backed/${token.id}`}
        className="flex items-center gap-3 px-4 py-3.5 text-sm -outline-offset-2 hover:bg-subtle sm:px-6"
      >
        <span
          className={clsx(
            "grid size-9 shrink-0 place-items-center rounded-lg",
            SOFT[isShared ? "warn" : "good"],
          )}
        >
          <Icon aria-hidden className="size-4" />
        </span>
        <span className="min-w-0 flex-1">
          <span className="flex flex-wrap justify-between gap-x-4 font-medium">
            <span>Backed NFT #{token.id}</span>
            <Amount value={amount} currency={token.currency} maxDecimals={6} />
          </span>
          <span className="block text-[13px] text-muted">{children}</span>
        </span>
      </Link>
    </li>
  );
}
