import type { PublicClient } from "viem";

import { isRejection } from "@/lib/chain/rpcFailure";
import type { SafeContracts } from "@/lib/config/deployment";
import { createPasskey, tryPasskey, type Passkey, type Trial } from "@/lib/passkeys/passkey";
import { recallPasskey, rememberPasskey, type SafeSession } from "@/lib/passkeys/remembered";
import { askRelayer } from "@/lib/relay/askRelayer";
import { getPasskeyAccount, signerAccepts } from "@/lib/safe/passkeyAccount";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";

/**
 * `"existing"` is one that the person picks. `"any"` is this browser's last passkey; failing that an
 * existing one, which may have come from another device; and only failing that a new one.
 */
export type PasskeyChoice = "any" | "existing" | "new";

const CANNOT_SIGN =
  "This passkey signs in a form that its account can't check, so money sent there would be stuck. Update the app or device that keeps it, or make a new passkey with another.";

/** A passkey's account, deployed. None is made for a passkey that has not shown that it can sign. */
export async function openPasskeyAccount(
  client: PublicClient,
  contracts: SafeContracts,
  choice: PasskeyChoice,
): Promise<SafeSession> {
  /** Those of these keys for which Safe's signer takes the trial's signature. */
  async function keepSigning(passkeys: Passkey[], trial: Trial): Promise<[Passkey, ...Passkey[]]> {
    const verdicts = await Promise.all(
      passkeys.map((passkey) => signerAccepts(client, contracts, { passkey, ...trial })),
    );
    const [first, ...others] = passkeys.filter((_, index) => verdicts[index]);
    if (first) return [first, ...others];
    if (recallPasskey()?.id === passkeys[0]?.id) rememberPasskey(undefined);
    throw new Error(CANNOT_SIGN);
  }

  async function findPasskeys(): Promise<[Passkey, ...Passkey[]]> {
    const last = choice === "any" && recallPasskey();
    if (last) return [last];
    if (choice !== "new") {
      // Browsers answer the same for a prompt that was closed and for a person with no passkey.
      const trial = await tryPasskey().catch((error: unknown) => {
        if (choice === "existing" || !isRejection(error)) throw error;
      });
      if (trial) return keepSigning(trial.fits, trial);
    }
    const created = await createPasskey();
    // Before anything can fail, so that a retry goes on with the same passkey.
    rememberPasskey(created);
    return [created];
  }

  async function remember(passkey: Passkey): Promise<SafeSession> {
    rememberPasskey(passkey);
    const { address: safe, signer } = await getPasskeyAccount(client, contracts, passkey);
    return { safe, passkey, signer };
  }

  const passkeys = await findPasskeys();
  for (const passkey of passkeys) {
    const { address } = await getPasskeyAccount(client, contracts, passkey);
    if (await client.getCode({ address })) return remember(passkey);
  }

  // This tests a new passkey. Of the two keys that fit a picked one's signature, it leaves the true one.
  const [passkey] = await keepSigning(passkeys, await tryPasskey(passkeys[0].id));
  const session = await remember(passkey);
  await waitForOutcome({ client }, await askRelayer("passkeys", { x: passkey.x, y: passkey.y }));
  return session;
}
