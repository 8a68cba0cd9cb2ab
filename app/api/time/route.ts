import { route } from "@/server/http/route";

/** The clock that the door goes by, for a device whose own is wrong. */
export const GET = route("read", async () => ({ now: new Date().toISOString() }));
