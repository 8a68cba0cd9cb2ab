// Each move proposes one plausible call, or nothing if the books hold nothing to make it on.
import { connectionMoves } from "./connections";
import { holderMoves } from "./holders";
import { joiningMoves } from "./joining";
import { linkMoves } from "./links";
import { modelMoves } from "./models";
import { moneyMoves } from "./money";
import { saleMoves } from "./sales";
import { subscriptionMoves } from "./subscriptions";
import { createTargets } from "./targets";

const SUBJECTS = [
  joiningMoves,
  connectionMoves,
  modelMoves,
  moneyMoves,
  holderMoves,
  linkMoves,
  saleMoves,
  subscriptionMoves,
];

/** Gives `[name, weight, propose]` for each kind of move. */
export function createMoves(session, draws) {
  const targets = createTargets(session, draws);
  return SUBJECTS.flatMap((moves) => moves(session, draws, targets));
}
