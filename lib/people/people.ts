// What a buyer tells a seller about themselves, and a seller tells everyone. None of it is on the chain.
import { isEmail } from "@/lib/text/email";
import { checkText } from "@/lib/text/userText";

export const ASKINGS = ["required", "optional", "off"] as const;

export type Contact = Record<"name" | "email", string>;

/** Whether a checkout asks for each. */
export type Asks = Record<keyof Contact, (typeof ASKINGS)[number]>;

/** A seller, or one side of a receipt. Only a seller's `name` and `contact` are public. */
export interface Profile {
  name: string;
  /** A way to be reached. */
  contact: string;
  /** The postal one. */
  address: string;
  taxNumber: string;
}

export const MAX_LENGTHS = { name: 100, contact: 200, address: 500, taxNumber: 60 } as const;

export const BLANK_PROFILE: Profile = { name: "", contact: "", address: "", taxNumber: "" };

/** Why a trimmed name or email address won't do. */
export function checkContact(field: keyof Contact, value: string, asks: Asks): string | undefined {
  if (value === "")
    return asks[field] === "required"
      ? `Enter your ${field === "name" ? "name" : "email address"}.`
      : undefined;
  if (field === "name") return checkText(value, MAX_LENGTHS.name);
  return isEmail(value) ? undefined : "Enter an email address, such as name@example.org.";
}
