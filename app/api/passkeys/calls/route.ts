import { keccak256 } from "viem";

import { executeInSafe } from "@/lib/safe/safe";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromChain, Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { checkPasskeyCalls, findPasskeyAccount } from "@/server/passkeys/passkeys";
import { passkeyCallsBody } from "@/server/relay/bodies";
import { sponsor } from "@/server/relay/sponsor";

/** Has a passkey's account make the calls that the passkey signed, all or none. */
export const POST = route("relay", async (call) => {
  const { calls, signature, ...point } = await call.readBody(passkeyCallsBody);
  const { address: safe, multiSend } = await findPasskeyAccount(point);
  await checkPasskeyCalls(safe, calls);
  // A call to an address with no code would succeed, and do nothing.
  if (!(await fromChain(getChainClient().getCode({ address: safe }))))
    throw new Refusal(404, "This passkey has no account yet.");

  const { to, data } = executeInSafe({ safe, calls, multiSend }, signature);
  const inner = calls.find((one) => one.to === getDeployment().contracts.AccessRegistry)?.data;
  return sponsor(call, { to, data, inner, account: safe, request: keccak256(data) });
});
