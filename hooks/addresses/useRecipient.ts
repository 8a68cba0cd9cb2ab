import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { Recipient } from "@/lib/addresses/recipient";
import { readAddress } from "@/lib/chain/address";

/** Reads and checks the texts of several `RecipientField`s. */
export function useRecipients(texts: readonly string[]): Recipient[] {
  const { contracts } = useDeployment();
  const addresses = texts.map(readAddress);
  const { data: refusals, errorUpdateCount } = useChainRead(
    ["recipients", addresses],
    addresses.some(Boolean) &&
      (async (client) => {
        const { whyNotRecipient } = await import("@/lib/addresses/recipient");
        return Promise.all(
          addresses.map((address) => address && whyNotRecipient(client, { contracts, address })),
        );
      }),
    { isConstant: true },
  );
  return addresses.map((address, index) => {
    if (!address)
      return { problem: texts[index]?.trim() ? "Correct the address." : "Enter an address." };
    if (!refusals) {
      const isDown = errorUpdateCount > 0;
      return {
        problem: isDown ? "We can't check that address just now." : "Checking the address.",
      };
    }
    const refusal = refusals[index];
    return refusal ? { refusal, problem: "Choose another address." } : { address };
  });
}

/** Reads and checks the text of a `RecipientField`. An empty one stands for `orElse`, if that is given. */
export function useRecipient(text: string, orElse?: Address): Recipient {
  const [typed = {}] = useRecipients([text]);
  return orElse && !text.trim() ? { address: orElse } : typed;
}
