import { signInBody } from "@/lib/server/gate/bodies";
import { findAccount, signIn, signOut } from "@/lib/server/gate/session";
import { route } from "@/lib/server/http/route";

export const GET = route("read", async (call) => ({ account: (await findAccount(call)) ?? null }));

export const POST = route("signIn", async (call) => ({
  account: await signIn(call, await call.readBody(signInBody)),
}));

export const DELETE = route("signIn", async (call) => {
  await signOut(call);
  return { account: null };
});
