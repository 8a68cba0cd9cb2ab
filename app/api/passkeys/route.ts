import { getChainClient } from "@/lib/server/chainClient";
import { fromChain, Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";
import { passkeyBody } from "@/lib/server/relayer/bodies";
import { findPasskeyAccount } from "@/lib/server/relayer/passkeys";
import { sponsor } from "@/lib/server/relayer/sponsor";

/** Deploys a passkey's account. */
export const POST = route("relay", async (call) => {
  const { address: account, creation } = await findPasskeyAccount(await call.readBody(passkeyBody));
  if (await fromChain(getChainClient().getCode({ address: account })))
    throw new Refusal(409, "This passkey has its account already.");
  return sponsor(call, { ...creation, account, request: `create ${account}` });
});
