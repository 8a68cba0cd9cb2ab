// The Safe that this browser acts as. Nothing here is secret.
import type { Address } from "viem";

import { browserStorage } from "@/lib/browser/storage";
import type { Passkey } from "@/lib/passkeys/passkey";

export type SafeSession = { safe: Address } & (
  | { passkey: Passkey; signer: Address }
  /** A second owner, and the id of their wallet's connector. */
  | { owner: Address; connectorId: string }
);

export const SAFE_CONNECTOR_ID = "latchkey.safe";

const [SESSION, PASSKEY] = ["latchkey.safe.v1", "latchkey.passkey.v1"];

function recall<T>(key: string): T | undefined {
  try {
    return JSON.parse(browserStorage.get(key) ?? "");
  } catch {
    return undefined;
  }
}

export const recallSession = (): SafeSession | undefined => recall(SESSION);

export function rememberSession(session: SafeSession | undefined): void {
  browserStorage.set(SESSION, session ? JSON.stringify(session) : null);
}

/** The last passkey that was used here. It outlasts a session, so that nobody makes a second by mistake. */
export const recallPasskey = (): Passkey | undefined => recall(PASSKEY);

export function rememberPasskey(passkey: Passkey | undefined): void {
  browserStorage.set(PASSKEY, passkey ? JSON.stringify(passkey) : null);
}
