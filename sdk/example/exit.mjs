// Takes an account's money out with no server: only a key, the contracts' addresses and an RPC.
//   PRIVATE_KEY=0x… ACCESS_ID=1 [SAFE=0x…] node exit.mjs
// With SAFE, the key is a second owner's, and that passkey account's money goes to it.
import {
  callAsOwner,
  explainError,
  getAccess,
  getCredit,
  getCurrencyBalance,
  getEarnings,
  getHoldings,
  leave,
  makeMove,
  send,
  sendFunds,
  withdrawCredit,
  withdrawEarnings,
} from "@latchkey/sdk";
import { createPublicClient, createWalletClient, zeroAddress } from "viem";
import { privateKeyToAccount } from "viem/accounts";

import { accessId, chain, contracts, transport } from "./settings.mjs";

const { PRIVATE_KEY, SAFE } = process.env;
const key = privateKeyToAccount(PRIVATE_KEY);
const [account, to] = [SAFE ?? key.address, key.address];
const client = createPublicClient({ chain, transport });
const wallet = createWalletClient({ account: key, chain, transport });
const ref = { contracts, accessId };

/** One that is refused, such as leaving a final membership, stops none of the others. */
async function attempt(call, value) {
  const own = SAFE ? callAsOwner({ safe: SAFE, owner: to, calls: [{ ...call, value }] }) : call;
  await send(wallet, own).catch(async (error) => console.error(await explainError(error)));
}

const [access, holdings] = [
  await getAccess(client, ref),
  await getHoldings(client, { ...ref, account }),
];
for (const connection of holdings) {
  const { status, state, unsettled, number } = connection;
  if (status === "open" && state.held > 0n) await attempt(leave({ ...ref, account, number }));
  else if (unsettled?.toMember) await attempt(makeMove({ ...ref, connection, move: "settle" }));
}

if (access?.holder === account) {
  for (const { currency, amount } of await getEarnings(client, ref)) {
    if (amount > 0n) await attempt(withdrawEarnings({ ...ref, currency, amount, to }));
  }
}

for (const currency of new Set(
  [...(access?.roles ?? []), ...holdings].map(({ terms }) => terms.currency),
)) {
  const credit = await getCredit(client, { contracts, account, currency });
  if (credit > 0n) await attempt(withdrawCredit({ contracts, currency, amount: credit, to }));
  const amount = SAFE && (await getCurrencyBalance(client, { currency, account }));
  if (amount)
    await attempt(sendFunds({ currency, amount, to }), currency === zeroAddress ? amount : 0n);
}
