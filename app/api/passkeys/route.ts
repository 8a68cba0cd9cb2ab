import { getChainClient } from "@/server/chain/chainClient";
import { fromChain, Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { findPasskeyAccount } from "@/server/passkeys/passkeys";
import { passkeyBody } from "@/server/relay/bodies";
import { sponsor } from "@/server/relay/sponsor";

/** Deploys a passkey's account. */
export const POST = route("relay", async (call) => {
  const { address: account, creation } = await findPasskeyAccount(await call.readBody(passkeyBody));
  if (await fromChain(getChainClient().getCode({ address: account })))
    throw new Refusal(409, "This passkey has its account already.");
  return sponsor(call, { ...creation, account, request: `create ${account}` });
});
