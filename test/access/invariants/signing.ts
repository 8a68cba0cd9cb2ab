// Promise 4. Any move of an account's own can be signed, and no signature works but the genuine one, once.
import { payerOf } from "./books/signatures";
import { ETH, NOBODY } from "./world";

export const canBeSigned = ({ to, around }) => !to && !around;

/** The call, signed by its caller, sent by anyone and paid for in any way that its currency has. */
export function signed(session, { below, pick, chance, nonce }, inner) {
  const { world, calls } = session;
  const { cost, currency = pick(world.currencies) } = session.predict(inner).books.last;
  const account = inner.from;
  // To a proof, ETH that an account sends with its own signed call is gone before the call runs.
  const senders = world.people.filter((person) => person !== account || currency !== ETH);
  const from = pick(senders);
  const message = {
    ...{
      account,
      currency,
      payer: pick([account, account, NOBODY, pick(world.people), world.artist]),
    },
    ...{
      maxCost: cost + pick([0n, below(1_000)]),
      nonce: nonce(),
      deadline: world.now() + pick([0n, 600n]),
    },
  };
  const own = { [world.dollar.address]: "permit", [world.authorized.address]: "authorization" };
  const method = (chance(75) ? own[currency] : undefined) ?? "allowance";
  const funding = { method, signer: payerOf({ from, message }) };
  return calls.relay({ from, inner, message, signature: { signer: account }, funding });
}

/** By another key, for another chain, and for another contract. */
const foreignTo = (world, { signer }) => [
  { signer: world.admin },
  { signer, domain: { chainId: 1 } },
  { signer, domain: { verifyingContract: world.discounts.address } },
];

function forgedCalls(session, { params: p }) {
  const { world, calls } = session;
  const { cost } = session.predict(p.inner).books.last;
  const saying = (fields) => ({ message: { ...p.message, ...fields } });
  const funded = (fields) => ({ funding: { ...p.funding, ...fields } });
  const currency = world.currencies.find((other) => other !== p.message.currency);
  const ofConsent = [
    ...foreignTo(world, p.signature).map((signature) => ({ signature })),
    saying({ deadline: world.now() - 1n }),
  ];
  const ofPayment = () => [
    saying({ maxCost: cost - 1n }),
    { ...saying({ currency }), ...funded({ method: "allowance" }) },
    { ...saying({ payer: world.taxOffice }), ...funded({ method: "allowance" }) },
    funded(p.funding.method === "authorization" ? { isLifted: true } : { signer: world.admin }),
  ];
  const groups = cost > 0n ? [ofConsent, ofPayment(), ofPayment()] : [ofConsent];
  return groups.map((changes) => changes.map((change) => calls.relay({ ...p, ...change })));
}

function forgedHandOvers({ world, calls }, { params: p }) {
  const changes = [
    ...foreignTo(world, p.signature).map((signature) => ({ signature })),
    { offer: { ...p.offer, deadline: world.now() - 1n } },
  ];
  const thefts = [{ from: world.stranger, number: 0n }];
  return [changes, thefts].map((group) =>
    group.map((change) => calls.acceptHandOver({ ...p, ...change })),
  );
}

/** Lists of calls, each of which ends in one that lacks the consent that `call` has. */
export function forgeriesOf(session, { pick }, call) {
  const groups = (call.inner ? forgedCalls : forgedHandOvers)(session, call);
  const { signer: from, nonce } = pick(call.consents);
  const cancel = session.calls.cancelNonce({ from, nonce });
  return [...groups.map((group) => [pick(group)]), [pick([call, cancel]), call]];
}
