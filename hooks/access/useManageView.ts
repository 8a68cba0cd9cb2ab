import { useSearchParams } from "next/navigation";
import type { Address } from "viem";

import { readNumber } from "@/lib/access/names";
import { readAddress } from "@/lib/chain/address";

export interface ManageView {
  tab?: string;
  /** The account whose connections are open. */
  member?: Address;
  /** Which of them comes first. */
  number?: number;
}

/** Where the holder is on their page. It lives in the URL, so links, reloads and Back all work. */
export function useManageView(): ManageView & { show: (view: ManageView) => void } {
  const params = useSearchParams();
  return {
    tab: params.get("tab") ?? undefined,
    member: readAddress(params.get("member") ?? ""),
    number: readNumber(params.get("number")),
    show({ tab, member, number }) {
      const connection = member && { member, ...(number && { number: String(number) }) };
      const search = `?${new URLSearchParams({ ...(tab && { tab }), ...connection })}`;
      // The router follows this without asking the server for the page again.
      if (search !== location.search) history.pushState(null, "", search);
    },
  };
}
