// Calls that carry another account's consent.
import { encodeFunctionData, hashTypedData, zeroHash } from "viem";

import { NO_PERMIT } from "@/lib/chain/call";

import { handOver } from "../books/handOvers";
import { need, note } from "../books/ledger";
import { isSignedBy, needSigned, payerOf, relay, spendNonce } from "../books/signatures";
import { ETH } from "../world";
import { accountOf } from "./members";
import { argsOf, onAccess } from "./shapes";
import { signAuthorization, signPermit, typedData, withoutAllowance } from "./signatures";

const SIGNED_CALL =
  "SignedCall(address account,address payer,address currency,uint256 maxCost,bytes data,uint256 nonce,uint256 deadline)";
const HAND_OVER =
  "HandOver(uint256 accessId,uint256 connectionId,uint40 serial,uint16 quantity,address to,uint256 nonce,uint256 deadline)";
const CLAIM = "Claim(bytes32 handOver,address receiver)";

const METHODS = ["allowance", "permit", "authorization"];

/** The consents among these signatures: those that were made for this chain and registry. */
const consentsOf = (signatures, { nonce, deadline }) =>
  signatures.flatMap(({ signer, domain }) => (domain ? [] : [{ signer, nonce, deadline }]));

export function signedCalls(world) {
  const home = { name: "Latchkey", verifyingContract: world.registry.address };
  const hash = (type, message) => hashTypedData(typedData(type, home, message));
  const sign = (type, message, { signer, domain }) =>
    world.sign(signer, typedData(type, { ...home, ...domain }, message));

  async function fund(call, funding) {
    const { method, signer, isLifted } = funding;
    const raw = {
      method: METHODS.indexOf(method),
      authorizationNonce: zeroHash,
      permit: NO_PERMIT,
    };
    if (method === "authorization") {
      const nonce = hash(SIGNED_CALL, isLifted ? { ...call, data: "0x" } : call);
      const signature = await signAuthorization(world, signer, call, nonce);
      return { ...raw, signature, authorizationNonce: nonce };
    }
    if (method === "permit") raw.permit = await signPermit(world, funding.owner, call.maxCost);
    return { ...raw, signature: await sign(SIGNED_CALL, call, funding) };
  }

  return {
    /** `inner` is any call to the registry, which its `from` signs and this `from` sends. */
    relay(p) {
      const { from, inner, message, signature } = p;
      const { currency, maxCost } = message;
      const funding = { ...p.funding, owner: payerOf(p) };
      const isByAllowance = funding.method === "allowance";
      return {
        ...{ from, fn: "relay", params: p, inner, accessId: inner.accessId, most: maxCost },
        ...{ args: [message, signature, funding], value: currency === ETH ? maxCost : 0n },
        consents: [...consentsOf([signature, funding], message), ...(inner.consents ?? [])],
        around: isByAllowance
          ? undefined
          : withoutAllowance(world, funding.owner, world.tokens[currency]),
        enter: (books) => relay(books, p),
        async sign() {
          const encoded = { abi: world.registry.abi, functionName: inner.fn };
          const data = encodeFunctionData({ ...encoded, args: await argsOf(inner) });
          const call = { ...message, data };
          const signed = from === message.account ? "0x" : await sign(SIGNED_CALL, call, signature);
          return [call, signed, await fund(call, funding)];
        },
      };
    },

    cancelNonce: ({ from, nonce }) => ({
      ...{ from, fn: "cancelNonce", args: [nonce], accessId: null },
      enter: (books) => spendNonce(books, from, { nonce, deadline: books.now }, "cancelled"),
    }),

    /** A `claim` is its `signer`'s word for who the `receiver` is. */
    acceptHandOver(p) {
      const { from, offer, signature, claim, number } = p;
      const giver = accountOf(offer.connectionId);
      const call = onAccess("acceptHandOver", p, [], (books, access) => {
        needSigned(signature, giver);
        spendNonce(books, giver, offer);
        const isClaimed = claim?.receiver === from && isSignedBy(claim, offer.to);
        need(offer.to === from || isClaimed, "the caller is not the receiver", "NotTheReceiver");
        handOver(books, access, p);
        if (offer.to !== from) note(books, "hand-over by a link");
      });
      return {
        ...{ ...call, args: [offer, signature, claim, number] },
        consents: consentsOf([signature], offer),
        async sign() {
          const claimed = { handOver: hash(HAND_OVER, offer), receiver: claim?.receiver };
          const claiming = claim ? await sign(CLAIM, claimed, claim) : "0x";
          return [offer, await sign(HAND_OVER, offer, signature), claiming, number];
        },
      };
    },
  };
}
