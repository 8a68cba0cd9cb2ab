import { staking } from "@/indexer/src/api/staking";
import { accesses } from "@/indexer/src/api/accesses";
import { accounts } from "@/indexer/src/api/accounts";
import { backed } from "@/indexer/src/api/backed";
import { hex } from "@/indexer/src/api/hex";
import { modules } from "@/indexer/src/api/modules";
import { start } from "@/indexer/src/api/start";
import { createApi } from "@/indexer/support/api";

/** The browser reaches these through the app: `/pools` is at `/api/index/pools`. */
export default createApi({
  "/accesses": accesses,
  "/accounts": accounts,
  "/pools": staking,

  "/modules": modules,
  "/backed": backed,
  "/hex": hex,
  "/start": start,
});
