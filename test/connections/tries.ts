// Each thing that a page offers, as the call that its button sends and the sums that it shows.
import {
  changeRole,
  join,
  leave,
  makeMove,
  quoteExtension,
  quoteJoin,
  quoteLeaving,
  quotePayment,
  quoteRemoval,
  removeMember,
  renew,
  topUp,
} from "@/lib/access";
import { carryOutStandingOrder, planStandingOrder, stopStandingOrder } from "@/lib/sales/orders";
import { quotePlanChange } from "@/lib/sales/plans";

/** `shown` has what the member or the holder gains. A `text` must name each sum that they gain. */
export async function triesOf({ client, chain, alice }, access, look, party, deed, dice) {
  const { connection, state, view, sceneOf } = look;
  const { ready } = state.sums;
  const ref = { ...access.ref, account: alice, connection };
  const priceOf = ({ terms }) => terms.price ?? terms.minimum;

  switch (deed) {
    case "settle":
      return [{ call: makeMove({ ...ref, move: "settle" }), shown: ready }];
    case "leave": {
      const { partings, minRefund } = await quoteLeaving(client, ref);
      return [{ call: leave({ ...ref, minRefund }), shown: { member: partings[0].returned } }];
    }
    case "remove": {
      const quote = await quoteRemoval(client, ref);
      const [{ returned, refund }] = quote.partings;
      return [{ call: removeMember({ ...ref, ...quote }), shown: { member: returned + refund } }];
    }
    case "topUp":
    case "renew": {
      const offer = await access.offer();
      const extension = { ...ref, offer, amount: priceOf(offer) };
      const shown = party === "member" ? { member: -quoteExtension(extension).total } : {};
      return [{ call: (deed === "topUp" ? topUp : renew)(extension), shown }];
    }
    case "setOrder": {
      const offer = await access.offer();
      const order = { ...ref, offer, amount: priceOf(offer), periods: 3 };
      return [{ call: await planStandingOrder(client, order), shown: { member: 0n } }];
    }
    case "stopOrder":
      return [{ call: stopStandingOrder(ref), shown: { member: 0n } }];
    case "carryOutOrder":
      return [{ call: carryOutStandingOrder(ref), shown: { member: -state.order.payment.amount } }];
    case "changeRole": {
      const offer = await access.offer(3 - connection.role);
      const { credit, startTime } = await quotePlanChange(client, {
        ...ref,
        offer,
        now: chain.now() - 600n,
      });
      const order = { ...access.ref, offer, amount: priceOf(offer) - credit };
      if (order.amount < 0n) return [];
      const call = startTime ? join({ ...order, startTime, number: 1 }) : changeRole(order);
      return [{ call, shown: { member: -quoteJoin(order).total }, isLast: true }];
    }
  }

  const scene = sceneOf(party);
  return view.options(connection.terms, deed, scene).map((option) => {
    const { input, payment, explanation } = option;
    const amount = input ? input.min + dice.below(input.max - input.min + 1n) : option.amount;
    const call = makeMove({ ...ref, move: deed, amount, payment: payment?.amount });
    const cost = quotePayment({ connection, amount: payment?.amount ?? 0n }).total;
    // A move also carries out what time has decided, which the page shows beside it.
    const besides = { member: ready.member - cost, holder: ready.holder };
    if (!input) return { call, besides, text: explanation };
    const partOf = (side) =>
      input.outcome(amount).find(({ label }) => label === `To ${scene.name(side)}`)?.amount ?? 0n;
    const [member, holder] = deed === "offer" ? [0n, 0n] : [partOf("member"), partOf("holder")];
    return { call, shown: { member: besides.member + member, holder: besides.holder + holder } };
  });
}
