// Calls server.mjs, is turned away, joins the access and calls again.
import { createMemberFetch, explainError, getOffer, join, send } from "@latchkey/sdk";
import { createPublicClient, createWalletClient } from "viem";

import { accessId, chain, contracts, origin, transport } from "./settings.mjs";

// Account 19 of a Hardhat node, which signs for it. Elsewhere, use a key or a browser's wallet.
const account = "0x8626f6940E2eb28930eFb4CeF49B2d1F2C9C1199";
const client = createPublicClient({ chain, transport });
const wallet = createWalletClient({ account, chain, transport });
const fetchAsMember = createMemberFetch(wallet, { contracts, accessId });

async function knock() {
  const response = await fetchAsMember(origin);
  console.log(response.status, await response.text());
  return response.status;
}

try {
  if ((await knock()) === 403) {
    const offer = await getOffer(client, { contracts, accessId, role: 1 });
    await send(wallet, join({ contracts, accessId, offer }));
    await knock();
  }
} catch (error) {
  console.error(await explainError(error));
  process.exitCode = 1;
}
