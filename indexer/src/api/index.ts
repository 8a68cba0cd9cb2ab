import { createApi } from "@/indexer/support/api";

/** The browser reaches these through the app: `/pools` is at `/api/index/pools`. */
export default createApi({});
