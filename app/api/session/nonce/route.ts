import { route } from "@/server/http/route";
import { issueNonce } from "@/server/session/session";

/** The time is for a device whose own clock is wrong. */
export const POST = route("signIn", async (call) => ({
  nonce: await issueNonce(call),
  issuedAt: new Date().toISOString(),
}));
