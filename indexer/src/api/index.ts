import { staking } from "@/indexer/src/api/staking";
import { backed } from "@/indexer/src/api/backed";
import { hex } from "@/indexer/src/api/hex";
import { modules } from "@/indexer/src/api/modules";
import { createApi } from "@/indexer/support/api";

/** The browser reaches these through the app: `/pools` is at `/api/index/pools`. */
export default createApi({
  "/pools": staking,

  "/modules": modules,
  "/backed": backed,
  "/hex": hex,
});
