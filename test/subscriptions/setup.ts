// Plans and standing orders through the library, on a still chain.
import { maxUint256 } from "viem";

import { planStandingOrder, carryOutStandingOrder, getStandingOrder } from "@/lib/sales/orders";

import { DAY, oneTime } from "../access/setup";
import { setUpSales } from "../sales/setup";

export async function setUpSubscriptions() {
  const world = await setUpSales();
  const { chain, registry, client, send, sell, stranger } = world;
  const token = await world.deployToken();
  const spender = await registry.read.orderSpender();

  const plan = (price, changes = {}) => ({
    terms: oneTime({ currency: token.address, price, maxAdvance: 365n * DAY, ...changes }),
    options: { plan: true, takesCodes: true },
  });

  async function open(roles, more?) {
    const access = await sell(roles, more);
    const { ref } = access;
    const connection = async (account, number = 0) => (await access.holdings(account))[number];
    return {
      ...access,
      connection,
      async order(account, { periods = 12, role = 1, ...changes } = {}) {
        const offer = await access.offer(role);
        const amount = offer.terms.price ?? offer.terms.minimum;
        await token.by(account).approve(spender, maxUint256);
        return send(
          account,
          await planStandingOrder(client, { ...ref, account, offer, amount, periods, ...changes }),
        );
      },
      standing: async (account) =>
        getStandingOrder(client, { ...ref, connection: await connection(account) }),
      carryOut: (account, number = 0) =>
        send(stranger, carryOutStandingOrder({ ...ref, account, number })),
    };
  }

  return { ...world, token, spender, plan, open, skip: chain.skip };
}
