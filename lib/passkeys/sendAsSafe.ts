// The write path for a Safe that the app acts for: its passkey signs and the relayer sends, or a
// second owner's wallet sends.
import type { Address } from "viem";

import { signWithPasskey } from "@/lib/passkeys/passkey";
import type { SafeSession } from "@/lib/passkeys/remembered";
import { requestOf, viaRelayer } from "@/lib/relay/viaRelayer";
import { callAsOwner, getSafeHash } from "@/lib/safe/safe";
import { carryOut } from "@/lib/tx/carryOut";
import { getSafeNonce } from "@/lib/tx/findByNonce";
import { checkWallet, guessNonce, planIntent, sendFromWallet } from "@/lib/tx/submit";
import type { Intent, WriteContext } from "@/lib/tx/types";

export function sendAsSafe(
  context: WriteContext,
  session: SafeSession,
  multiSend: Address | undefined,
  sign = signWithPasskey,
): WriteContext["safe"] {
  const { client } = context;
  return {
    canBatch: multiSend !== undefined,
    async submit(all, main, report) {
      const calls = all.map(({ to, data, value }) => ({ to, data, value }));
      const batch = { safe: session.safe, calls, multiSend };
      const planned = await planIntent(context, main);
      if ("owner" in session) {
        const { to, data } = callAsOwner({ ...batch, owner: session.owner });
        const { nonce } = await guessNonce(context, session.owner);
        const carrier = { from: session.owner, to, data };
        return sendFromWallet(context, { ...planned, nonce, carrier }, report);
      }

      const { passkey, signer } = session;
      const nonce = await getSafeNonce(client, session.safe);
      const hash = await getSafeHash(client, batch, nonce);
      await checkWallet(context);
      report("signing");
      const signature = await sign(passkey, signer, hash);
      const request = requestOf("passkeys/calls", { x: passkey.x, y: passkey.y, calls, signature });
      const intent: Intent = { ...planned, guard: { kind: "safe", nonce }, request };
      return carryOut(context, intent, viaRelayer(context), report);
    },
  };
}
