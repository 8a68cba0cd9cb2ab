// A chain on which an SDK plays a history. Its clock moves one second a block, so that the same
// calls give the same dates and sums on any run.
import { createPublicClient, createWalletClient, custom, toHex } from "viem";
import { hardhat } from "viem/chains";

/** That of no real network. */
export const CHAIN_ID = 490_243_531;

/** With the chain's id, it fixes the hash of block 0, which each release put in every row. */
export const GENESIS_DATE = new Date("2025-01-01T00:00:00Z");

const FIRST_CALL_AT = BigInt(Date.parse("2025-01-02T00:00:00Z") / 1_000);

/** Hardhat's accounts 1 to 6, for which the node signs. */
export const PEOPLE = {
  holder: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
  member: "0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC",
  guest: "0x90F79bf6EB2c4f870365E785982E1f101E93b906",
  agent: "0x15d34AAf54267DB7D7c367839AAf71A00a2C6A65",
  taxman: "0x9965507D1a55bcC2695C58ba16FB37d819B0A4dc",
  newcomer: "0x976EA74026E726554dB657fA54763abd0C3a0aa9",
} as const;

/** `onCall` is told the receipt of each call, or the error of one that was meant to be refused. */
export async function createStage({ sdk, provider, deployment, onCall = undefined }) {
  const setNext = (time) =>
    provider.request({ method: "evm_setNextBlockTimestamp", params: [toHex(time)] });
  let next = FIRST_CALL_AT;
  await setNext(next);

  async function request({ method, params }) {
    const result = await provider.request({ method, params });
    if (["eth_sendTransaction", "evm_mine"].includes(method)) await setNext(++next);
    return result;
  }
  const options = {
    chain: { ...hardhat, id: deployment.chainId },
    transport: custom({ request }, { retryCount: 0 }),
    pollingInterval: 10,
    cacheTime: 0,
  };
  const client = createPublicClient(options);
  const { contracts } = deployment;
  const walletOf = (account) => createWalletClient({ ...options, account });
  const submit = (account, call) => sdk.send(walletOf(account), call);

  async function skipTo(time) {
    await setNext((next = time));
    await request({ method: "evm_mine", params: [] });
  }

  return {
    sdk,
    client,
    contracts,
    walletOf,
    skipTo,
    skip: (seconds) => skipTo(next + seconds),

    async send(account, call) {
      const receipt = await submit(account, call);
      await onCall?.({ call, receipt });
      return receipt;
    },

    async sendRefused(account, call) {
      const error = await submit(account, call).catch((error) => error);
      if (!error.data?.errorName) throw new Error("This call was not refused.", { cause: error });
      await onCall?.({ call, error });
    },
  };
}
