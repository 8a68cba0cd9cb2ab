import type { PublicClient } from "viem";

import { askRelayer } from "@/lib/relay/askRelayer";
import { choosePasskey, createPasskey } from "@/lib/safe/passkey";
import { getPasskeyAccount } from "@/lib/safe/passkeyAccount";
import { recallPasskey, rememberPasskey, type SafeSession } from "@/lib/safe/remembered";
import type { SafeContracts } from "@/lib/safe/safe";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";

/**
 * A passkey's account, deployed. With `"own"` it is this browser's last passkey or a new one, and
 * with `"existing"` one that the person picks.
 */
export async function openPasskeyAccount(
  client: PublicClient,
  contracts: SafeContracts,
  which: "own" | "existing",
): Promise<SafeSession> {
  const passkeys =
    which === "existing" ? await choosePasskey() : [recallPasskey() ?? (await createPasskey())];
  for (const passkey of passkeys) {
    // Before anything can fail, so that a retry goes on with the same passkey.
    if (which === "own") rememberPasskey(passkey);
    const { address: safe, signer } = await getPasskeyAccount(client, contracts, passkey);
    if (!(await client.getCode({ address: safe }))) {
      if (which === "existing") continue;
      await waitForOutcome(
        { client },
        await askRelayer("passkeys", { x: passkey.x, y: passkey.y }),
      );
    }
    rememberPasskey(passkey);
    return { safe, passkey, signer };
  }
  throw new Error(
    "That passkey has no account on this network. Choose another, or make a new one.",
  );
}
