import type { UseQueryResult } from "@tanstack/react-query";
import { useState } from "react";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { browserStorage } from "@/lib/browser/storage";
import { getLinkState, readTicketLink, type LinkState, type TicketLink } from "@/lib/events/link";

export interface SentLink extends TicketLink {
  url: string;
}

/** The links that an account has made in this browser, oldest first, and a way to keep one more. */
export function useSentLinks(
  accessId: bigint,
  account: Address,
): [SentLink[], (text: string) => void] {
  const { chainId, contracts } = useDeployment();
  const key = `latchkey.links.${[chainId, contracts.AccessRegistry, accessId, account].join(".")}`;
  const read = (): string[] => browserStorage.get(key)?.split(" ") ?? [];
  // Those of this visit are held here too, for a browser that stores nothing.
  const [made, setMade] = useState<string[]>([]);

  const links = [...new Set([...read(), ...made])].flatMap((text) => {
    const link = readTicketLink(text, { chainId, accessId });
    return link ? { ...link, url: `${location.origin}/access/${accessId}/claim#${text}` } : [];
  });

  function keep(text: string): void {
    browserStorage.set(key, [...read(), text].join(" "));
    setMade([...made, text]);
  }

  return [links, keep];
}

export function useLinkStates(links: readonly TicketLink[]): UseQueryResult<LinkState[]> {
  const { contracts } = useDeployment();
  return useChainRead(
    ["linkStates", links.map(({ handOver }) => handOver.message.nonce)],
    (client) => Promise.all(links.map((link) => getLinkState(client, { contracts, link }))),
    { keepPrevious: true },
  );
}
