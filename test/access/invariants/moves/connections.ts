// Each move proposes one plausible call, or nothing if the books hold nothing to make it on.
import { MODEL_NAMES } from "@/lib/trust";

import { HOUR } from "../../support/chain";
import { connectionsIn, isActive } from "./books/accesses";
import { priceOf } from "./books/connections";
import { amountIn } from "./books/ledger";
import { agentOf } from "./books/legs";
import { NOBODY } from "./world";

const MAX_ACCESSES = 7;
const ROLE_IDS = [1, 1, 2, 255];

/** For each model, its moves and the phases in which to try them. */
const DISPUTE = { offer: ["disputed"], accept: ["disputed"], rule: ["disputed"] };
const MODEL_MOVES = {
  stream: { giveUp: [undefined] },
  stages: {
    ...{ fund: ["unfunded", "delivered"], deliver: ["funded"], ...DISPUTE },
    ...{ approve: ["delivered"], dispute: ["delivered"] },
    giveUp: ["funded", "delivered", "disputed"],
  },
  deposit: { approve: ["held"], dispute: ["held"], giveUp: ["held", "disputed"], ...DISPUTE },
  operator: {
    ...{ release: ["held", "covered"], refund: ["held"], giveUp: ["held"] },
    ...{ claimForMember: ["held", "covered"], claimForHolder: ["held", "covered"] },
  },
};

/** Gives `[name, weight, propose]` for each kind of move. */
export function createMoves(session, draws) {
  const { world, calls } = session;
  const { below, pick, chance, some, upTo } = draws;
  const { people, members, holders, currencies, operator } = world;

  const oneOf = (items, propose) => (items.length > 0 ? propose(pick(items)) : undefined);
  const mostly = (account) => (chance(92) ? account : pick(people));
  const accesses = () => Object.values(session.books.accesses);
  const startTime = () => (chance(75) ? 0n : world.now() + below(2n * HOUR));
  /** The latest offer, or one from before a change. */
  function seenOf(access, role) {
    const seen = session.offersSeen(access.id, role);
    return chance(75) ? seen[0] : (seen[1] ?? seen[0]);
  }
  function amountFor(terms) {
    if (terms.model === "stream") return terms.minimum + below(2n * terms.rate);
    return priceOf(terms) + (chance(3) ? 1n : 0n);
  }

  const onAccess = (propose) => () =>
    oneOf(accesses(), (access) =>
      propose({ from: mostly(access.holder), accessId: access.id }, access),
    );
  const onRole = (fits, propose) => () =>
    oneOf(
      accesses().flatMap((access) =>
        Object.values(access.roles).flatMap((role) => (fits(role) ? [{ access, role }] : [])),
      ),
      ({ access, role }) =>
        propose({ accessId: access.id, role: role.id, seen: seenOf(access, role.id) }, access),
    );
  const onConnection = (fits, propose) => () =>
    oneOf(connectionsIn(session.books).filter(fits), (found) => {
      const { access, account, leg } = found;
      const call = propose({ accessId: access.id, account, from: mostly(account) }, found);
      return call && { ...call, turningPoints: leg ? [leg.start, leg.end, leg.deadline] : [] };
    });
  const isLive = ({ status, leg }) => status === "open" && leg.end > world.now();
  const isLiveIn = (model) => (found) => isLive(found) && found.leg.terms.model === model;
  const isRequest = ({ status }) => status === "requested";
  const any = () => true;

  const order = (p) => ({
    ...{ from: mostly(pick(members)), amount: amountFor(p.seen.terms), startTime: startTime() },
    ...{ vacate: chance(20) ? pick(members) : NOBODY, ...p },
  });
  const extending = (fn) => (p, found) => {
    const seen = seenOf(found.access, found.role);
    const from = fn === "topUp" ? pick([p.from, world.stranger]) : p.from;
    return calls[fn]({ ...p, from, seen, amount: amountFor(seen.terms) });
  };

  function modelMove(action, p, { access, account, leg }) {
    const parties = [account, access.holder, agentOf(leg.terms) ?? account];
    const next = leg.terms.stages?.[leg.stage + (leg.phase === "delivered" ? 1 : 0)];
    const pays = action === "fund" || (action === "approve" && chance(50));
    const offered = pick([leg.offers.member, leg.offers.holder]);
    const most = action.startsWith("claim") ? leg.cover : leg.held;
    const amount = (action === "accept" ? offered : undefined) ?? upTo(most);
    const payment = (pays ? next?.amount : undefined) ?? 0n;
    return calls.act({ ...p, from: mostly(pick(parties)), action, amount, payment });
  }

  function removal(p, { access, leg }) {
    const from = mostly(access.holder);
    const currency = chance(90) ? leg.terms.currency : pick(currencies);
    const pocket = pick([0n, upTo(leg.paidIn), 2n * (leg.paidIn + leg.added)]);
    return calls.remove({ ...p, from, currency, pocket });
  }

  const withdrawing = (fn, table) => () =>
    oneOf(
      Object.entries(session.books[table]).flatMap(([owner, amounts]) =>
        currencies.flatMap((currency) => (amounts[currency] > 0n ? [{ owner, currency }] : [])),
      ),
      ({ owner, currency }) => {
        const access = session.books.accesses[owner];
        const amount = upTo(amountIn(session.books[table], owner, currency));
        const from = mostly(access?.holder ?? owner);
        return calls[fn]({ from, accessId: access?.id, currency, amount, to: pick(people) });
      },
    );

  /** New terms, often of the same model; or only a new cap, which leaves the terms as they are. */
  function changedRole(access) {
    const id = pick(ROLE_IDS);
    const old = access.roles[id];
    const role = draws.role(id, chance(70) ? old?.terms.model : undefined);
    return old && chance(20) ? { ...role, terms: old.terms, proof: old.proof } : role;
  }

  function wrapping() {
    const free = Object.entries(session.books.nfts).filter(([, owner]) => people.includes(owner));
    if (free.length === 0) return undefined;
    const [id, owner] = pick(free);
    return calls.wrap({ from: mostly(owner), nftId: BigInt(id), ...draws.access() });
  }
  const ifRoom = (limit, propose) => () => (accesses().length < limit ? propose() : undefined);
  const onAttachment = (fn) =>
    onAccess((p, { modules }) =>
      oneOf(modules, ({ id }) => calls[fn]({ ...p, id, module: pick(draws.modules) })),
    );
  const hasOperator = ({ terms }) => terms.model === "operator";
  const byOperator = (fn) => (p) =>
    calls[fn]({ ...p, from: mostly(operator), coverLimit: (p.seen.terms.price ?? 0n) * below(9) });

  // prettier-ignore
  return [
    ...MODEL_NAMES.flatMap((model) => [
      [`${model} join`, model === "operator" ? 12 : 7, onRole(({ terms }) => terms.model === model, (p) => calls.join(order(p)))],
      [`${model} leave`, 2, onConnection(isLiveIn(model), calls.disconnect)],
      [`${model} remove`, 2, onConnection(isLiveIn(model), removal)],
    ]),
    ["joinWithPermit", 2, onRole(any, (p) =>
      p.seen.terms.currency === world.dollar.address ? calls.joinWithPermit(order(p)) : undefined)],
    ["changeRole", 2, onConnection(isLive, ({ accessId, from }, { access }) => {
      const role = pick(Object.values(access.roles)).id;
      return calls.changeRole(order({ accessId, from, role, seen: seenOf(access, role) }));
    })],
    ["request", 4, onRole(any, (p) => {
      const from = pick(members);
      return calls.connect({ ...p, from, account: from, startTime: startTime() });
    })],
    ["approve a request", 1, onConnection(isRequest, (p, { access, role }) =>
      calls.connect({ ...p, from: mostly(access.holder), role, startTime: 0n }))],
    ["trust", 3, onConnection(isRequest, calls.trust)],
    ["drop a request", 1, onConnection(isRequest, (p, { access }) =>
      calls.disconnect({ ...p, from: pick([p.from, access.holder]) }))],
    ["topUp", 4, onConnection(isLiveIn("stream"), extending("topUp"))],
    ["renew one-time", 4, onConnection(isLiveIn("oneTime"), extending("renew"))],
    ["renew a stream", 3, onConnection(isLiveIn("stream"), extending("renew"))],
    ["disconnect another", 2, onConnection(({ status }) => status === "open", (p, { access }) =>
      calls.disconnect({ ...p, from: pick([access.holder, world.stranger]) }))],

    ...Object.entries(MODEL_MOVES).flatMap(([model, actions]) =>
      Object.entries(actions).map(([action, phases]) => [
        `${model} ${action}`,
        { giveUp: 2, accept: 12, fund: 12, offer: 10, deliver: 8, dispute: 8 }[action] ?? 4,
        onConnection(
          (found) => isActive(found) && found.leg.terms.model === model && phases.includes(found.leg.phase),
          (p, found) => modelMove(action, p, found),
        ),
      ])),
    ["any move, in any phase", 2, onConnection(isActive, (p, found) => {
      const actions = Object.values(MODEL_MOVES).flatMap(Object.keys);
      return modelMove(pick([...actions, "custom"]), p, found);
    })],
    ["settle one", 3, onConnection(isActive, (p) =>
      calls.act({ ...p, from: pick([p.from, world.stranger]), action: "settle" }))],
    ["settle many", 3, onAccess((p) =>
      calls.settle({ ...p, from: pick(people), accounts: [...some(members, 75), pick(people)] }))],
    ["collect", 2, onAccess((p) =>
      calls.collect({ ...p, accounts: some(members), currency: pick(currencies), to: pick(people) }))],
    ["withdrawEarnings", 1, withdrawing("withdrawEarnings", "earnings")],
    ["withdrawCredit", 2, withdrawing("withdrawCredit", "credits")],
    ["withdrawBond", 1, withdrawing("withdrawBond", "bonds")],
    ["depositBond", 1, () =>
      calls.depositBond({ from: operator, currency: pick(currencies), amount: draws.amount() })],
    ["acceptTerms", 4, onRole(hasOperator, byOperator("acceptTerms"))],
    ["withdrawAcceptance", 1, onRole(hasOperator, byOperator("withdrawAcceptance"))],

    ["mint", 1, ifRoom(MAX_ACCESSES - 1, () => calls.mint({ from: pick(holders), ...draws.access() }))],
    ["wrap", 1, ifRoom(MAX_ACCESSES, wrapping)],
    ["unwrap", 1, onAccess((p) => calls.unwrap({ ...p, to: pick(holders) }))],
    ["transfer", 1, onAccess((p) =>
      calls.transferFrom({ ...p, to: pick(chance(70) ? holders : [...members, world.arbiter, operator]) }))],
    ["setSettings", 2, onAccess((p) => calls.setSettings({ ...p, settings: draws.settings() }))],
    ["setRole", 4, onAccess((p, access) => calls.setRole({ ...p, role: changedRole(access) }))],
    ["retireRole", 1, onAccess((p) => calls.retireRole({ ...p, role: pick(ROLE_IDS) }))],
    ["setMetadataUri", 1, onAccess((p) => calls.setMetadataUri({ ...p, uri: `ipfs://${below(99)}` }))],
    ["invite", 2, onAccess((p) =>
      calls.invite({ ...p, role: pick(ROLE_IDS), accounts: [...some(members), pick(people)] }))],
    ["revokeInvitations", 1, onAccess((p) => calls.revokeInvitations({ ...p, accounts: some(members) }))],
    ["registerModule", 1, onAccess((p) => calls.registerModule({ ...p, module: pick(draws.modules) }))],
    ["alterModule", 1, onAttachment("alterModule")],
    ["deregisterModule", 1, onAttachment("deregisterModule")],
    ["setFees", 1, () => calls.setFees({ rates: pick(world.rates), fees: draws.fees() })],
    ["edit a list", 1, () => {
      const [list, lets] = [pick([world.allowList, world.blockList]), chance(60)];
      const accounts = lets ? members : [pick(members)];
      return calls.editList({ list, accounts, isAdding: lets === (list === world.allowList) });
    }],
    ["give a badge", 1, () => calls.giveBadge({ from: pick(members), to: pick(members) })],
  ];
}
