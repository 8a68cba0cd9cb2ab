import assert from "node:assert/strict";
import { describe, it } from "node:test";

import * as P256 from "ox/P256";
import { concat, getAddress, keccak256, sha256, stringToHex, toHex } from "viem";

import { signerAccepts } from "@/lib/safe/passkeyAccount";
import { deploySafeContracts } from "@/scripts/deploy/safe";

import { createChain } from "../support/chain";

const { client, wallets } = await createChain();
const contracts = await deploySafeContracts(async (data) => {
  const hash = await wallets[0].sendTransaction({ data });
  return getAddress((await client.getTransactionReceipt({ hash })).contractAddress);
});

const privateKey = P256.randomPrivateKey();
const { x, y } = P256.getPublicKey({ privateKey });
const challenge = keccak256("0x01");
const USUAL = {
  type: "webauthn.get",
  challenge: Buffer.from(challenge.slice(2), "hex").toString("base64url"),
  origin: "https://latchkey.example",
  crossOrigin: false,
};

/** An authenticator that signs whatever it writes. Its flags say that the person is there, and verified. */
function answer({ clientDataJSON = JSON.stringify(USUAL), flags = "0x05", key = privateKey } = {}) {
  const authenticatorData = concat([sha256(stringToHex("latchkey.example")), flags, "0x00000000"]);
  const payload = sha256(concat([authenticatorData, sha256(stringToHex(clientDataJSON))]));
  const assertion = {
    authenticatorData,
    clientDataJSON,
    ...P256.sign({ payload, privateKey: key }),
  };
  const passkey = { x: toHex(x, { size: 32 }), y: toHex(y, { size: 32 }) };
  return signerAccepts(client, contracts, { passkey, challenge, assertion });
}

describe("Safe's signer, asked before there is an account", () => {
  it("takes a browser's answer, also with fields of its own at the end", async () => {
    const clientDataJSON = JSON.stringify({ ...USUAL, other_keys_can_be_added_here: "yes" });
    assert.deepEqual([await answer(), await answer({ clientDataJSON })], [true, true]);
  });

  for (const [habit, way] of Object.entries({
    "sorts its keys": { clientDataJSON: JSON.stringify(USUAL, Object.keys(USUAL).sort()) },
    "adds spaces": { clientDataJSON: JSON.stringify(USUAL, null, 1) },
    "pads the challenge": {
      clientDataJSON: JSON.stringify({ ...USUAL, challenge: `${USUAL.challenge}=` }),
    },
    "changes the challenge": {
      clientDataJSON: JSON.stringify({ ...USUAL, challenge: "A".repeat(43) }),
    },
    "does not verify the person": { flags: "0x01" },
    "signs with another key than it gave": { key: P256.randomPrivateKey() },
  })) {
    it(`refuses an authenticator that ${habit}`, async () =>
      assert.equal(await answer(way), false));
  }
});
