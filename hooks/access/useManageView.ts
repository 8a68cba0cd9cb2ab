import { useSearchParams } from "next/navigation";
import type { Address } from "viem";

import { readAddress } from "@/lib/addresses/address";

export interface ManageView {
  tab?: string;
  /** The account whose connection is open. */
  member?: Address;
}

/** Where the holder is on their page. It lives in the URL, so links, reloads and Back all work. */
export function useManageView(): ManageView & { show: (view: ManageView) => void } {
  const params = useSearchParams();
  return {
    tab: params.get("tab") ?? undefined,
    member: readAddress(params.get("member") ?? ""),
    show({ tab, member }) {
      const search = `?${new URLSearchParams({ ...(tab && { tab }), ...(member && { member }) })}`;
      // The router follows this without asking the server for the page again.
      if (search !== location.search) history.pushState(null, "", search);
    },
  };
}
