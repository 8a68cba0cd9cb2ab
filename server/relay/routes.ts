import { privateKeyToAddress } from "viem/accounts";

import { supports } from "@/lib/config/features";
import { relayCall } from "@/lib/relay/relayCall";
import { relayedSchema } from "@/lib/relay/schemas";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { relayBody } from "@/server/relay/bodies";
import { sponsor } from "@/server/relay/sponsor";

export const relayRoutes = [
  route({
    name: "POST /api/relay",
    summary: "Sends a member's signed call to the registry",
    limit: "relay",
    by: anyone,
    body: relayBody,
    answer: relayedSchema,
    async handle(call) {
      const signed = call.body;
      const { contracts } = getDeployment();
      if (!supports(contracts, "signedCalls"))
        throw new Refusal(404, "The first release's contracts take no signed calls.");

      const { to, data, spend } = relayCall({ contracts, signed });
      const { account, payer, currency, nonce, data: inner } = signed.message;
      const key = getSettings().relayer?.privateKey;
      if (spend?.amount || (key && payer === privateKeyToAddress(key))) {
        throw new Refusal(
          403,
          "This site pays network fees only. Pay in a token, or send it from your wallet.",
        );
      }
      return sponsor(call, {
        to,
        data,
        account,
        inner: [inner],
        currency,
        request: `${to} ${account} ${nonce}`,
      });
    },
  }),
];
