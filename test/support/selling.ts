// Short ways to use options, several connections and signatures, on a world from `setUpAccess`.
import { zeroAddress, zeroHash } from "viem";

import { encodeRole } from "@/lib/access/codec";

const NO_STAY = {
  ...{ calendar: zeroAddress, unit: 0, utcOffset: 0, checkIn: 0, checkOut: 0 },
  ...{ shortest: 0, longest: 0 },
};
const OPTIONS = {
  ...{
    maxQuantity: 5,
    maxPerAccount: 10,
    transferable: false,
    plan: false,
    discounts: zeroAddress,
  },
  ...{ date: { startsAt: 0, endsAt: 0, salesCloseAt: 0 }, stay: NO_STAY, refunds: [] },
};
const NO_FUNDING = {
  ...{ method: 0, signature: "0x", authorizationNonce: zeroHash },
  permit: { value: 0n, deadline: 0n, v: 0, r: zeroHash, s: zeroHash },
};
const FIELDS = {
  HandOver:
    "uint256 accessId,uint256 connectionId,uint40 serial,uint16 quantity,address to,uint256 nonce,uint256 deadline",
  SignedCall:
    "address account,address payer,address currency,uint256 maxCost,bytes data,uint256 nonce,uint256 deadline",
  EIP712Domain: "string name,string version,uint256 chainId,address verifyingContract",
};
const TYPES = Object.fromEntries(
  Object.entries(FIELDS).map(([struct, fields]) => [
    struct,
    fields.split(",").map((field) => ({ type: field.split(" ")[0], name: field.split(" ")[1] })),
  ]),
);

let nonces = 0n;

export const idOf = (account, number) => (BigInt(number) << 160n) | BigInt(account);

export const dateOf = (start, end) => ({
  startsAt: Number(start),
  endsAt: Number(end),
  salesCloseAt: Number(end),
});

/** Everything is paid in ETH. */
export function selling({ chain, registry, contracts, holder, stranger }, access) {
  const fresh = () => ({ nonce: ++nonces, deadline: chain.now() });
  const holding = async (account, number) =>
    (await registry.read.getHoldings(access.id, account))[number];

  function sign(account, primaryType, message) {
    const domain = {
      ...{ name: "Latchkey", version: "1", chainId: 31_337 },
      verifyingContract: registry.address,
    };
    const types = { EIP712Domain: TYPES.EIP712Domain, [primaryType]: TYPES[primaryType] };
    const text = JSON.stringify({ types, domain, primaryType, message }, (_, value) =>
      typeof value === "bigint" ? `${value}` : value,
    );
    return chain.rpc("eth_signTypedData_v4", account, text);
  }

  return {
    setOptions(role, options = {}) {
      const config = encodeRole(contracts, { name: "Seats", ...role });
      return registry.by(holder).setRoleWithOptions(access.id, config, { ...OPTIONS, ...options });
    },

    /** `extra` is the deposit and the fees that come on top of `amount`. */
    async buy(account, number, amount, { role = 1, extra = 0n, ...changes } = {}) {
      const { termsHash } = await access.offer(role);
      return registry.by(account, amount + extra).purchase({
        ...{ accessId: access.id, number, role, quantity: 1, startTime: 0, endTime: 0 },
        ...{ amount, termsHash, vacate: 0n, code: "0x", ...changes },
      });
    },

    async renew(account, number, amount, role = 1) {
      const { termsHash } = await access.offer(role);
      const id = idOf(account, number);
      return registry.by(account, amount).renewConnection(access.id, id, amount, termsHash);
    },

    leave: (account, number) =>
      registry.by(account).leaveConnection(access.id, idOf(account, number), 0n),

    async handOn([giver, number], [to, toNumber], quantity) {
      const { connectionId, sale } = await holding(giver, number);
      const { serial } = sale;
      const offer = { accessId: access.id, connectionId, serial, quantity, to, ...fresh() };
      const signature = await sign(giver, "HandOver", offer);
      return registry.by(to).acceptHandOver(offer, signature, "0x", toNumber);
    },

    /** A call that costs nothing, which `account` signs and a stranger sends. */
    async relay(account, data) {
      const cost = { payer: zeroAddress, currency: zeroAddress, maxCost: 0n };
      const call = { account, ...cost, data, ...fresh() };
      return registry.by(stranger).relay(call, await sign(account, "SignedCall", call), NO_FUNDING);
    },
  };
}
