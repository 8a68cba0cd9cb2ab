import { keccak256 } from "viem";

import { relayedSchema } from "@/lib/relay/schemas";
import { executeInSafe } from "@/lib/safe/safe";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromChain, Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { checkPasskeyCalls, findPasskeyAccount } from "@/server/passkeys/passkeys";
import { passkeyBody, passkeyCallsBody } from "@/server/relay/bodies";
import { sponsor } from "@/server/relay/sponsor";

export const passkeyRoutes = [
  route({
    name: "POST /api/passkeys",
    summary: "Deploys a passkey's account",
    limit: "relay",
    by: anyone,
    body: passkeyBody,
    answer: relayedSchema,
    async handle(call) {
      const { address: account, creation } = await findPasskeyAccount(call.body);
      if (await fromChain(getChainClient().getCode({ address: account })))
        throw new Refusal(409, "This passkey has its account already.");
      return sponsor(call, { ...creation, account, request: `create ${account}` });
    },
  }),
  route({
    name: "POST /api/passkeys/calls",
    summary: "Has a passkey's account make the calls that it signed, all or none",
    limit: "relay",
    by: anyone,
    body: passkeyCallsBody,
    answer: relayedSchema,
    async handle(call) {
      const { calls, signature, ...point } = call.body;
      const { address: safe, multiSend } = await findPasskeyAccount(point);
      await checkPasskeyCalls(safe, calls);
      // A call to an address with no code would succeed, and do nothing.
      if (!(await fromChain(getChainClient().getCode({ address: safe }))))
        throw new Refusal(404, "This passkey has no account yet.");

      const { to, data } = executeInSafe({ safe, calls, multiSend }, signature);
      const inner = calls
        .filter((one) => one.to === getDeployment().contracts.AccessRegistry)
        .map((one) => one.data);
      return sponsor(call, {
        to,
        data,
        inner,
        isPasskey: true,
        account: safe,
        request: keccak256(data),
      });
    },
  }),
];
