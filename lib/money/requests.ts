// Ways to ask for money to be sent to an account.
import { type Address, formatUnits } from "viem";

import { ETH } from "@/lib/chain/call";

export interface Wanted {
  account: Address;
  currency: Address;
  amount: bigint;
}

/** What a wallet or an exchange's app reads from a QR code (ERC-681). */
export function toPaymentUri({ account, currency, amount }: Wanted, chainId: number): string {
  return currency === ETH
    ? `ethereum:${account}@${chainId}?value=${amount}`
    : `ethereum:${currency}@${chainId}/transfer?address=${account}&uint256=${amount}`;
}

/** `ONRAMP_URL`, with the account and the amount in whole units. */
export function toOnrampLink(
  template: string,
  { account, amount }: Wanted,
  decimals: number,
): string {
  return template
    .replaceAll("{address}", account)
    .replaceAll("{amount}", formatUnits(amount, decimals));
}
