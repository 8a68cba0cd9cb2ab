import { useState } from "react";
import { zeroAddress, type Hex } from "viem";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import type { Offer } from "@/lib/access/types";

/** A checkout's trial and code. */
export interface Discounting {
  /** The code that is in use, or that was refused. */
  entered: string;
  enter: (code: string) => void;
  /** For the order. */
  code: Hex | undefined;
  trialOff: bigint;
  codeOff: bigint;
  refusal: string | undefined;
  isChecking: boolean;
}

interface Question {
  accessId: bigint;
  offer: Offer;
  /** For all the seats. */
  price: bigint;
  quantity: number;
  /** A trial is for a newcomer, and not for a change of plan. */
  takesTrial: boolean;
}

/** Undefined for a role that takes no codes. A link can bring one, as `?code=`. */
export function useDiscount({
  accessId,
  offer,
  price,
  quantity,
  takesTrial,
}: Question): Discounting | undefined {
  const ref = useAccessRef(accessId);
  const { chain } = useAppConfig();
  const account = useWallet().account ?? zeroAddress;
  const [entered, enter] = useState(() => new URLSearchParams(location.search).get("code") ?? "");
  const takesCodes = offer.options?.takesCodes;
  const { role } = offer;

  const key = useChainRead(
    ["codeKey", accessId, entered],
    takesCodes &&
      entered !== "" &&
      (async () => (await import("@/lib/sales/codes")).deriveCodeKey({ ...ref, code: entered })),
    { isConstant: true },
  );
  const quote = useChainRead(
    ["discount", accessId, role, account, price, quantity, takesTrial, key.data?.address],
    takesCodes &&
      !key.isLoading &&
      (async (client) => {
        const { quoteDiscounts } = await import("@/lib/sales/quoteDiscounts");
        return quoteDiscounts(client, {
          ...ref,
          role,
          account,
          price,
          quantity,
          takesTrial,
          key: key.data,
          chainId: chain.id,
        });
      }),
  );
  if (!takesCodes) return undefined;

  const { code, trialOff = 0n, codeOff = 0n, refusal } = quote.data ?? {};
  const isFailing = (key.error ?? quote.error) && !quote.data && entered !== "";
  return {
    ...{ entered, enter, code, trialOff, codeOff },
    refusal: isFailing ? "We can't check that code just now. Try again." : refusal,
    isChecking: quote.isPending && quote.errorUpdateCount === 0,
  };
}
