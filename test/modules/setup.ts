import { getAddress, numberToHex, zeroAddress } from "viem";

import { createAddressList, createRates, getCreatedModuleAddress } from "@/lib/modules";
import { send as sendCall } from "@/lib/tx/send";
import { createChain } from "@/test/support/chain";

/** Distinct addresses, numbered from `first`. */
export const addresses = (count, first = 1) =>
  Array.from({ length: count }, (_, i) => getAddress(numberToHex(first + i, { size: 20 })));

export const labelled = (label, fee = {}) => ({
  label,
  fee: {
    recipient: addresses(1)[0],
    additive: true,
    percent: true,
    currency: zeroAddress,
    amount: 100n,
    ...fee,
  },
});

export async function setup() {
  const chain = await createChain();
  const [owner, other, third] = chain.wallets;
  const factory = await chain.viem.deployContract("ModuleFactory");
  const send = (call, wallet = owner) => sendCall(wallet, call);
  const create = async (call, wallet) =>
    getCreatedModuleAddress(factory.address, await send(call, wallet));

  return {
    ...chain,
    owner,
    other,
    third,
    factory,
    send,
    addressOf: (wallet) => getAddress(wallet.account.address),
    newList: (options = {}, wallet = owner) =>
      create(
        createAddressList({
          address: factory.address,
          name: "Guests",
          isInclusive: true,
          ...options,
        }),
        wallet,
      ),
    newRates: (fees = [], wallet = owner) =>
      create(createRates({ address: factory.address, name: "Taxes", fees }), wallet),
  };
}
