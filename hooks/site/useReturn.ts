import { skipToken, useQuery } from "@tanstack/react-query";

import { useWallet } from "@/hooks/chain/useWallet";
import { askGate } from "@/lib/http/api";
import { matchReturnUrl } from "@/lib/site/returns";

/** The app's own pages that send a visitor to checkout: a post, and the sign-in for an app. */
const OWN_PAGES = /^\/(access\/\d+\/posts\/\d+|signin\/[\w-]+)$/;

/** Where the page's `?return=` leads, if the holder has listed it. `isRefused` if they have not. */
export function useReturn(accessId: bigint): { url: URL | undefined; isRefused: boolean } {
  const { account } = useWallet();
  const asked = new URLSearchParams(location.search).get("return");
  const path = `access/${accessId}/returns` as const;
  const { data } = useQuery({
    queryKey: ["returns", path],
    queryFn: asked ? () => askGate(path) : skipToken,
  });
  if (asked && OWN_PAGES.test(asked))
    return { url: new URL(asked, location.origin), isRefused: false };
  const url = asked && data ? matchReturnUrl(asked, data.items) : undefined;
  url?.searchParams.set("access", `${accessId}`);
  if (account) url?.searchParams.set("account", account);
  return { url, isRefused: data !== undefined && !url };
}
