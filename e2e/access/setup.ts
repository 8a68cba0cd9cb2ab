import { addressOf, type Chain, type Sender } from "@/e2e/support/chain";
import {
  encodeAccessUri,
  getAccess,
  getConnection,
  getMintedAccessId,
  getOffer,
  join,
  makeMove,
  mintAccess,
  type AccessSettings,
  type ConnectionMove,
  type NewAccess,
} from "@/lib/access";

export const HOUR = 3_600n;
export const DAY = 86_400n;
export const usd = (dollars: number) => BigInt(Math.round(dollars * 100)) * 10_000n;

type Plan = Pick<NewAccess, "roles" | "modules" | "wrap"> & {
  name?: string;
  uri?: string;
  settings?: Partial<AccessSettings>;
};

/** Mints an access that is public, fungible and uncapped unless `settings` says otherwise. */
export async function mintWith(
  chain: Chain,
  holder: Sender,
  { name = "Test access", settings, ...plan }: Plan,
) {
  const { contracts } = chain;
  const call = mintAccess({
    ...plan,
    contracts,
    uri: plan.uri ?? encodeAccessUri({ name }),
    settings: {
      accessibility: "public",
      fungibleConnections: true,
      maxConnections: 0,
      ...settings,
    },
  });
  return getMintedAccessId(contracts, await chain.send(holder, call));
}

export async function joinAs(
  chain: Chain,
  member: Sender,
  accessId: bigint,
  role = 1,
  amount?: bigint,
) {
  const ref = { contracts: chain.contracts, accessId };
  const offer = await getOffer(chain.client, { ...ref, role });
  return chain.send(member, join({ ...ref, offer, amount }));
}

export async function accessOf({ client, contracts }: Chain, accessId: bigint) {
  return (await getAccess(client, { contracts, accessId }))!;
}

export function connectionOf({ client, contracts }: Chain, accessId: bigint, member: Sender) {
  return getConnection(client, { contracts, accessId, account: addressOf(member) });
}

/** Makes a move on a member's connection, through the chain. */
export async function moveAs(
  chain: Chain,
  sender: Sender,
  [accessId, member]: [bigint, Sender],
  move: Pick<ConnectionMove, "move" | "amount" | "payment">,
) {
  const connection = (await connectionOf(chain, accessId, member))!;
  return chain.send(
    sender,
    makeMove({ contracts: chain.contracts, accessId, connection, ...move }),
  );
}
