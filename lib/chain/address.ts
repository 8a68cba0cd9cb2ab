import { getAddress, type Address, type PublicClient } from "viem";

export type ParsedAddress =
  { status: "empty" } | { status: "ok"; address: Address } | { status: "invalid"; message: string };

const invalid = (message: string): ParsedAddress => ({ status: "invalid", message });

/** Reads an address in lower case, upper case or with its checksum, ignoring spaces around it. */
export function parseAddress(typed: string): ParsedAddress {
  const text = typed.replace(/[\u200b-\u200f]/g, "").trim();
  if (text === "") return { status: "empty" };
  if (!/^0x/i.test(text)) return invalid("An address starts with 0x.");

  const digits = text.slice(2);
  if (/[^0-9a-f]/i.test(digits)) {
    return invalid("After 0x, an address has only digits and the letters a to f.");
  }
  if (digits.length !== 40) {
    const fault = digits.length < 40 ? "Too short" : "Too long";
    return invalid(
      `${fault}: an address has 40 characters after 0x, and this has ${digits.length}.`,
    );
  }

  const address = getAddress(`0x${digits.toLowerCase()}`);
  const isMixedCase = /[a-f]/.test(digits) && /[A-F]/.test(digits);
  if (isMixedCase && address.slice(2) !== digits) {
    return invalid("The checksum is wrong, so there is probably a typo. Copy the address again.");
  }
  return { status: "ok", address };
}

/** The address that a text stands for, or undefined if it is empty or wrong. */
export function readAddress(text: string): Address | undefined {
  const parsed = parseAddress(text);
  return parsed.status === "ok" ? parsed.address : undefined;
}

/** Compares addresses whatever their case. A missing address equals nothing. */
export function sameAddress(a: string | null | undefined, b: string | null | undefined): boolean {
  return Boolean(a) && a?.toLowerCase() === b?.toLowerCase();
}

/** Whether an account is a contract. One that only delegates to code (EIP-7702) still has a key. */
export async function isContractWallet({
  client,
  account,
}: {
  client: Pick<PublicClient, "getCode">;
  account: Address;
}): Promise<boolean> {
  const code = await client.getCode({ address: account });
  return code !== undefined && !code.startsWith("0xef0100");
}
