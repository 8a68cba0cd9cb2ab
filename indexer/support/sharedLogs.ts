// To read history, Ponder searches each range of blocks once for every kind of event: some 70 times.
// Where a provider allows 10 blocks to a search, a fast chain then grows faster than it is read. So
// one search for all of a range's events answers them all.
import { custom, type Address, type Hex, type RpcLog, type Transport } from "viem";

import { retryingHttp } from "@/lib/chain/transport";

interface Search {
  address?: Address | Address[];
  topics?: unknown[];
  fromBlock?: Hex;
  toBlock?: Hex;
}

/** How long after its last use an answer is kept. Ponder searches by range only what is final. */
const KEPT_MS = 60_000;

/**
 * At each complaint of the rate that it sees, Ponder slows down for good, until it is slower than a
 * fast chain. So those are waited out here. Blocks of 200 ms take up to ten calls a second.
 */
const PATIENCE = { timeout: 10_000, retryCount: 5, limitedRate: 15 };

/** A transport for Ponder. `contracts` are searched together. */
export function sharingLogs(url: string, contracts: readonly Address[]): Transport {
  const { request } = retryingHttp(url, PATIENCE)({});
  const together = contracts.map(lower);
  const answers = new Map<string, { logs: Promise<RpcLog[]>; expiry: NodeJS.Timeout }>();

  function searchOnce(search: Search): Promise<RpcLog[]> {
    const key = JSON.stringify(search);
    const known = answers.get(key);
    if (known) {
      known.expiry.refresh();
      return known.logs;
    }
    const logs = request({ method: "eth_getLogs", params: [search] }) as Promise<RpcLog[]>;
    const expiry = setTimeout(() => answers.delete(key), KEPT_MS).unref();
    answers.set(key, { logs, expiry });
    logs.catch(() => {
      clearTimeout(expiry);
      answers.delete(key);
    });
    return logs;
  }

  return custom({
    async request(call: { method: string; params?: [Search] }) {
      const search = call.method === "eth_getLogs" ? call.params?.[0] : undefined;
      const { address, topics = [], fromBlock, toBlock } = search ?? {};
      const [topic] = topics;
      if (!address || !fromBlock || !toBlock || topics.length !== 1 || typeof topic !== "string")
        return request(call);

      const wanted = [address].flat().map(lower);
      const asked = wanted.every((one) => together.includes(one)) ? together : wanted;
      const logs = await searchOnce({ address: asked, fromBlock, toBlock });
      // Ponder changes the logs that it is given.
      return structuredClone(
        logs.filter((log) => log.topics[0] === topic && wanted.includes(lower(log.address))),
      );
    },
  });
}

function lower(address: Address): Address {
  return address.toLowerCase() as Address;
}
