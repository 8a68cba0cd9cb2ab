import { getAddress, isAddress, type Address } from "viem";
import { parseSiweMessage, validateSiweMessage } from "viem/siwe";

import { COOKIE_SECONDS } from "@/server/http/cookies";
import { Refusal } from "@/server/http/refusal";

const CLOCK_SKEW_MS = 5 * 60_000;

interface Expected {
  appOrigin: string;
  chainId: number;
  /** The one that this browser was given, if it still has it. */
  nonce: string | undefined;
}

/** The account in an ERC-4361 message that was written for this site, chain, browser and moment. */
export function readSignInMessage(
  text: string,
  { appOrigin, chainId, nonce }: Expected,
): { account: Address; nonce: string; expiresAt: Date } {
  const message = parseSiweMessage(text);
  const { address, uri, issuedAt, expirationTime } = message;
  if (!address || !isAddress(address) || !uri || !issuedAt) {
    throw new Refusal(400, "This is not a Sign-In with Ethereum message (ERC-4361).");
  }

  const { host, protocol } = new URL(appOrigin);
  const hasOtherScheme = message.scheme !== undefined && `${message.scheme}:` !== protocol;
  if (message.domain !== host || hasOtherScheme || URL.parse(uri)?.origin !== appOrigin) {
    throw new Refusal(401, `This sign-in was made for another site than ${appOrigin}.`);
  }
  if (message.chainId !== chainId) {
    throw new Refusal(401, `This sign-in was made for another chain than ${chainId}.`);
  }
  if (!nonce || message.nonce !== nonce) {
    throw new Refusal(401, "This sign-in's nonce is old or another browser's. Sign in again.");
  }
  const age = Date.now() - issuedAt.getTime();
  const isFresh = age > -CLOCK_SKEW_MS && age < COOKIE_SECONDS.nonce * 1_000 + CLOCK_SKEW_MS;
  if (!isFresh || !validateSiweMessage({ message })) {
    throw new Refusal(401, "This sign-in has expired or is not valid yet. Sign in again.");
  }

  const longest = Date.now() + COOKIE_SECONDS.session * 1_000;
  const expiresAt = new Date(Math.min(longest, expirationTime?.getTime() ?? longest));
  return { account: getAddress(address), nonce, expiresAt };
}
