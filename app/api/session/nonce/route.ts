import { issueNonce } from "@/lib/server/gate/session";
import { route } from "@/lib/server/http/route";

/** The time is for a device whose own clock is wrong. */
export const POST = route("signIn", async (call) => ({
  nonce: await issueNonce(call),
  issuedAt: new Date().toISOString(),
}));
