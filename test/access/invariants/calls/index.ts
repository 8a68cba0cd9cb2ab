import { holderCalls, outsideCalls } from "./holders";
import { linkCalls } from "./links";
import { memberCalls } from "./members";
import { moneyCalls } from "./money";
import { multicalls } from "./multicall";
import { signedCalls } from "./signed";

/** Every call that changes the registry, or what it hears from other contracts. */
export const createCalls = (world) => ({
  ...memberCalls(world),
  ...moneyCalls,
  ...holderCalls(world),
  ...outsideCalls(world),
  ...signedCalls(world),
  ...linkCalls(world),
  ...multicalls(world),
});
