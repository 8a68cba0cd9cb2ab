// The library's own reads and calls, on a still chain.
import { getAccess, getHoldings, getOffer, join, mintAccess } from "@/lib/access";
import { valueOf } from "@/lib/chain/call";

import { PUBLIC, setUpAccess } from "./setup";

export async function setUpLibrary() {
  const world = await setUpAccess();
  const { chain, contracts, registry, holder } = world;
  const { client } = chain;
  const send = (from, call) => chain.send(from, { ...call, value: valueOf(call) });

  /** Mints an access whose roles are numbered from 1. */
  async function mint(roles, { settings = {}, ...more } = {}) {
    const config = {
      ...{ contracts, uri: "", settings: { ...PUBLIC, ...settings }, ...more },
      roles: roles.map((role, index) => ({ id: index + 1, name: "Member", ...role })),
    };
    await send(holder, mintAccess(config));
    const ref = { contracts, accessId: await registry.read.accessCount() };
    const offer = (role = 1) => getOffer(client, { ...ref, role });
    return {
      ref,
      offer,
      read: () => getAccess(client, ref),
      holdings: (account) => getHoldings(client, { ...ref, account }),
      join: async (account, role = 1, order = {}) =>
        send(account, join({ ...ref, offer: await offer(role), ...order })),
    };
  }

  return { ...world, client, send, mint };
}
