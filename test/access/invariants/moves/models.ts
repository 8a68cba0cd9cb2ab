import { isActive } from "../books/accesses";
import { agentOf } from "../books/legs";
import { quote } from "../calls/members";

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

const WEIGHTS = { giveUp: 2, accept: 12, fund: 12, offer: 10, deliver: 8, dispute: 8, rule: 8 };

/** The trust models' own moves. */
export function modelMoves({ calls }, { pick, chance, upTo }, { mostly, onConnection }) {
  function move(action, p, { access, account, leg }) {
    const parties = [account, access.holder, agentOf(leg.terms) ?? account];
    const next = leg.terms.stages?.[leg.stage + (leg.phase === "delivered" ? 1 : 0)];
    const pays = action === "fund" || (action === "approve" && chance(50));
    const offered = pick([leg.offers.member, leg.offers.holder]);
    const limit = action.startsWith("claim") ? leg.cover : leg.held;
    const amount = (action === "accept" ? offered : undefined) ?? upTo(limit);
    const payment = (pays ? next?.amount : undefined) ?? 0n;
    const most = quote(leg, payment);
    return calls.act({ ...p, from: mostly(pick(parties)), action, amount, payment, most });
  }

  const isIn = (model, phases) => (found) =>
    isActive(found) && found.leg.terms.model === model && phases.includes(found.leg.phase);
  const actions = [...Object.values(MODEL_MOVES).flatMap(Object.keys), "custom"];

  return [
    ...Object.entries(MODEL_MOVES).flatMap(([model, moves]) =>
      Object.entries(moves).map(([action, phases]) => [
        `${model} ${action}`,
        WEIGHTS[action] ?? 4,
        onConnection(isIn(model, phases), (p, found) => move(action, p, found)),
      ]),
    ),
    [
      "any move, in any phase",
      2,
      onConnection(isActive, (p, found) => move(pick(actions), p, found)),
    ],
  ];
}
