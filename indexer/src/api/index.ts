import { backed } from "@/indexer/src/api/backed";
import { hex } from "@/indexer/src/api/hex";
import { createApi } from "@/indexer/support/api";

/** The browser reaches these through the app: `/pools` is at `/api/index/pools`. */
export default createApi({
  "/backed": backed,
  "/hex": hex,
});
