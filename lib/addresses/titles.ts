// What a column's title says about the addresses under it.

/** From the likeliest to hold the people of a list, to the least likely. */
export const SUBJECTS = ["people", "addresses", "unknown", "others", "contracts"] as const;
export type Subject = (typeof SUBJECTS)[number];

const OTHERS = /refer|manager|operator|spender|sender|delegate\b|inviter|creator|^from\b|\bby$/;
const PEOPLE =
  /holder|owner|receiv|recipient|beneficiar|member|guest|attendee|participant|voter|delegator|staker|user|wallet|account|\byour\b|^to\b/;
const CONTRACTS = /token|contract|collection|asset|currency|\b(?:lock|nft|pool)/;
const ADDRESSES = /addr|adres/;
const LABEL = /^(?:(?:your|eth|ethereum|evm|holder) )*(?:add?ress?e?s?|wallets?|accounts?| )+$/;

/** `tokenAddress`, `token_address` and `Token address:` all give "token address". */
function toWords(title: string): string[] {
  const spaced = title.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function subjectOf(title: string): Subject {
  const words = toWords(title);
  const text = words.join(" ");
  if (OTHERS.test(text)) return "others";
  if (PEOPLE.test(text)) return "people";
  // A longer title is a form's question, which may well mention a token.
  if (words.length <= 3 && CONTRACTS.test(text)) return "contracts";
  return ADDRESSES.test(text) ? "addresses" : "unknown";
}

/** "Wallet address" can only be a title, where "I have no wallet" is somebody's answer. */
export function isAddressLabel(text: string): boolean {
  return text.length < 40 && LABEL.test(toWords(text).join(" "));
}
