// A passkey in software, which answers as a browser's authenticator does.
import * as P256 from "ox/P256";
import * as WebAuthnP256 from "ox/WebAuthnP256";
import { toHex } from "viem";

import { encodeAssertion } from "@/lib/safe/passkeyAccount";

export function newPasskey() {
  const privateKey = P256.randomPrivateKey();
  const { x, y } = P256.getPublicKey({ privateKey });
  return {
    point: { x: toHex(x, { size: 32 }), y: toHex(y, { size: 32 }) },
    sign(signer, challenge) {
      const site = { rpId: "latchkey.example", origin: "https://latchkey.example" };
      const { metadata, payload } = WebAuthnP256.getSignPayload({ challenge, ...site, flag: 5 });
      return encodeAssertion(signer, {
        ...metadata,
        ...P256.sign({ payload, privateKey, hash: true }),
      });
    },
  };
}
