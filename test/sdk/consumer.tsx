// Never run. package.test.ts type-checks it against the packed SDK, as a strict project would.
// It is named .tsx because Hardhat runs every .ts file in test/.
import {
  accessRegistryAbi,
  addresses,
  checkAccess,
  createGuard,
  createMemberFetch,
  ETH,
  explainError,
  getAddresses,
  getConnection,
  getCurrency,
  getMintedAccessId,
  getOffer,
  getPool,
  join,
  mintAccess,
  send,
  type Terms,
} from "@latchkey/sdk";
import { createPublicClient, createWalletClient, http, type Address } from "viem";
import { base, hardhat } from "viem/chains";

export async function useTheSdk(account: Address) {
  const contracts = addresses[base.id] ?? getAddresses(hardhat.id);
  // Base has blocks and receipts of its own shape, which viem's plain `PublicClient` may not take.
  const client = createPublicClient({ chain: base, transport: http() });
  const wallet = createWalletClient({ account, chain: base, transport: http() });

  const terms: Terms = { model: "stream", currency: ETH, rate: 1n, period: 60n, minimum: 60n };
  const mint = mintAccess({
    contracts,
    uri: "",
    settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
    roles: [{ id: 1, name: "Reader", terms }],
  });
  const accessId = getMintedAccessId(contracts, await send(wallet, mint));
  const offer = await getOffer(client, { contracts, accessId, role: 1 });
  const call = join({ contracts, accessId, offer });
  await send(wallet, call).catch((error: unknown) =>
    explainError(error, { call, getCurrency: (address) => getCurrency(client, { address }) }),
  );
  await getConnection(client, { contracts, accessId, account });
  await getPool(createPublicClient({ chain: hardhat, transport: http() }), { address: account });
  await checkAccess(client, { contracts, accessId, account });

  const holder: Address = await client.readContract({
    address: contracts.AccessRegistry,
    abi: accessRegistryAbi,
    functionName: "ownerOf",
    args: [accessId],
  });
  // @ts-expect-error An id is a bigint.
  await getOffer(client, { contracts, accessId: 1, role: 1 });

  const origin = "https://api.example";
  const handle: (request: Request, context: { id: string }) => Promise<Response> = createGuard(
    client,
    { contracts, accessId, origin },
  ).protect((_request, { role }, { id }: { id: string }) => Response.json({ role, id, holder }));
  return { handle, fetchAsMember: createMemberFetch(wallet, { contracts, accessId }) };
}
