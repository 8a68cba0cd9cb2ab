import { useQueryClient } from "@tanstack/react-query";
import type { Address } from "viem";

import { useDraft } from "@/hooks/browser/useDraft";
import { useKeptForm } from "@/hooks/browser/useRemembered";
import { useWallet } from "@/hooks/chain/useWallet";
import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { askGate } from "@/lib/http/api";
import { type Asks, checkContact, type Contact } from "@/lib/people/people";
import { getOwnZone } from "@/lib/text/localTime";

const FIELDS = ["name", "email"] as const;
const BLANK: Contact = { name: "", email: "" };

export interface ContactForm {
  asks: Asks;
  /** As typed. What is not asked for is empty. */
  value: Contact;
  change: (field: keyof Contact, text: string) => void;
  fault: string | undefined;
  /** Whether there is anything to send. */
  isFilled: boolean;
  /** The browser must be signed in. */
  save: () => Promise<void>;
}

/** What an account last gave in this browser. A session is over long before its next purchase. */
export function useRememberedContact(
  account: Address | undefined,
): ReturnType<typeof useDraft<Contact>> {
  return useDraft(`contact.${account}`, 1, BLANK);
}

/** A buyer's name and email address. They start as those that the account gave last, or else as `suggested`. */
export function useContact(accessId: bigint, asks: Asks, suggested = BLANK): ContactForm {
  const queryClient = useQueryClient();
  const path = `access/${accessId}/contact` as const;
  const stored = useGateQuery(path, useIsSignedIn() && (() => askGate(path))).data;
  const [remembered, remember] = useRememberedContact(useWallet().account);
  const [typed, setTyped] = useKeptForm<Partial<Contact>>("contact", {});

  const valueOf = (field: keyof Contact): string =>
    asks[field] === "off"
      ? ""
      : (typed[field] ?? (suggested[field] || stored?.[field] || remembered[field]));
  const value = { name: valueOf("name"), email: valueOf("email") };

  return {
    asks,
    value,
    change: (field, text) => setTyped({ ...typed, [field]: text }),
    fault: FIELDS.map((field) => checkContact(field, value[field].trim(), asks)).find(Boolean),
    isFilled: FIELDS.some(
      (field) => value[field].trim() || (asks[field] !== "off" && stored?.[field]),
    ),
    async save() {
      remember(await askGate(path, "PUT", { ...value, timeZone: getOwnZone() }));
      void queryClient.invalidateQueries({ queryKey: ["gate"] });
    },
  };
}
