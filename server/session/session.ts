// Sign-In with Ethereum. The nonce travels in a sealed cookie, so asking for one stores nothing,
// and it is spent in the database, so it works once however many servers there are.
import { type Address, hashMessage, type Hex } from "viem";
import { generateSiweNonce } from "viem/siwe";

import { isSignedBy } from "@/lib/chain/signature";
import { getChainClient } from "@/server/chain/chainClient";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { openCookie } from "@/server/http/cookies";
import { fromChain, Refusal } from "@/server/http/refusal";
import type { Call, Caller } from "@/server/http/route";
import { endSession, findLiveSession, startSession } from "@/server/session/sessions";
import { readSignInMessage } from "@/server/session/signInMessage";

export async function issueNonce(call: Call): Promise<string> {
  const cookie = await openCookie(call, "nonce");
  const nonce = generateSiweNonce();
  cookie.nonce = nonce;
  await cookie.save();
  return nonce;
}

export async function signIn(
  call: Call,
  { message, signature }: { message: string; signature: Hex },
): Promise<Address> {
  const issued = await openCookie(call, "nonce");
  const expected = { appOrigin: call.origin, chainId: getSettings().chainId, nonce: issued.nonce };
  const session = readSignInMessage(message, expected);
  const signed = { address: session.account, hash: hashMessage(message), signature };
  if (!(await fromChain(isSignedBy(getChainClient(), signed)))) {
    throw new Refusal(401, "The signature is not this account's.");
  }
  if (!(await fromDatabase((db) => startSession(db, session)))) {
    throw new Refusal(401, "This sign-in has been used already. Sign in again.");
  }

  const cookie = await openCookie(call, "session");
  const replaced = cookie.nonce;
  if (replaced) await fromDatabase((db) => endSession(db, replaced));
  cookie.nonce = session.nonce;
  cookie.account = session.account;
  await cookie.save();
  issued.destroy();
  return session.account;
}

/** Ends the session on the server too, so that a copy of its cookie is worth nothing. */
export async function signOut(call: Call): Promise<void> {
  const cookie = await openCookie(call, "session");
  const { nonce } = cookie;
  if (nonce) await fromDatabase((db) => endSession(db, nonce));
  cookie.destroy();
}

export async function findSession(call: Call): ReturnType<typeof findLiveSession> {
  const { nonce } = await openCookie(call, "session");
  return nonce ? fromDatabase((db) => findLiveSession(db, nonce)) : undefined;
}

export async function findAccount(call: Call): Promise<Address | undefined> {
  return (await findSession(call))?.account;
}

export async function requireAccount(call: Call): Promise<Address> {
  const account = await findAccount(call);
  if (account) return account;
  throw new Refusal(401, "Sign in first.");
}

export const anyAccount: Caller<Address> = { name: "any account", admit: requireAccount };

/** The account that the path names. */
export const theAccount: Caller<Address, { account: Address }> = {
  name: "the account itself",
  async admit(call) {
    if ((await requireAccount(call)) === call.params.account) return call.params.account;
    throw new Refusal(403, "An account can answer only for itself.");
  },
};
