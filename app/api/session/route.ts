import { signInBody } from "@/server/http/bodies";
import { route } from "@/server/http/route";
import { findAccount, signIn, signOut } from "@/server/session/session";

export const GET = route("read", async (call) => ({ account: (await findAccount(call)) ?? null }));

export const POST = route("signIn", async (call) => ({
  account: await signIn(call, await call.readBody(signInBody)),
}));

export const DELETE = route("signIn", async (call) => {
  await signOut(call);
  return { account: null };
});
