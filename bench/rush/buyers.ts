import { createWalletClient, http, parseAbi, stringify } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { connectToNode, HOLDER } from "@/bench/web/crowd";
import { getMintedAccessId, getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { mintAccess } from "@/lib/access/manage";
import type { AccessRef } from "@/lib/access/types";
import { describeCall } from "@/lib/chain/call";
import { signCall } from "@/lib/relay/signCall";
import { DAY, HOUR } from "@/lib/text/format";
import type { RemoteStack } from "@/scripts/stack/remote";

const PRICE = 20_000_000n;
const abi = parseAbi(["function mint(address to, uint256 amount)"]);

/** Mints an event, and gives the signed request of each buyer, who has its price and no ETH. */
export async function signUp(
  stack: RemoteStack,
  { buyers, tickets }: { buyers: number; tickets: number },
): Promise<{ ref: AccessRef; bodies: string[] }> {
  const { client, send } = connectToNode(stack);
  const { contracts } = stack.readDeployment();
  const currency = contracts.DemoDollar!;
  const startsAt = Number((await client.getBlock()).timestamp + DAY);
  const date = { startsAt, endsAt: startsAt + Number(HOUR), salesCloseAt: startsAt };
  const terms = {
    model: "oneTime",
    currency,
    price: PRICE,
    duration: HOUR,
    maxAdvance: 0n,
  } as const;
  const mint = mintAccess({
    contracts,
    uri: "",
    settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
    roles: [{ id: 1, name: "Floor", terms, options: { date }, maxConnections: tickets }],
  });
  const ref = {
    contracts,
    accessId: getMintedAccessId(contracts, await send(HOLDER.address, mint)),
  };
  const call = join({ ...ref, offer: await getOffer(client, { ...ref, role: 1 }) });

  const bodies: string[] = [];
  while (bodies.length < buyers) {
    const account = privateKeyToAccount(generatePrivateKey());
    const args = [account.address, PRICE] as const;
    await send(
      HOLDER.address,
      describeCall({ address: currency, abi, functionName: "mint", args }),
    );
    const wallet = createWalletClient({ account, chain: hardhat, transport: http(stack.rpcUrl) });
    bodies.push(stringify(await signCall(wallet, { contracts, call })));
  }
  return { ref, bodies };
}
