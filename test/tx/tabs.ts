// The app's write path below the browser: tabs that share a storage, and whose requests can be cut.
import { setTimeout as pause } from "node:timers/promises";

import { createPublicClient, custom, HttpRequestError } from "viem";
import { hardhat } from "viem/chains";

import { beginWrite, resumeWrites } from "@/hooks/write/beginWrite";
import { createWriteStore } from "@/hooks/write/writeStore";

import { Browser, getServer } from "../support/server";

export const ID = "top-up";

/** Resolves to the first truthy answer. */
export async function until(ask) {
  for (const end = Date.now() + 60_000; Date.now() < end; await pause(2)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`It never came true: ${ask}`);
}

/** What a page gets from each party when its connection is gone. */
const LOST = {
  node: () => new HttpRequestError({ url: "http://127.0.0.1" }),
  wallet: () => Object.assign(new Error("Failed to fetch"), { code: -32_603 }),
  site: () => new TypeError("Failed to fetch"),
};

/**
 * A person's browser. `payer` is from `payers.ts`. Each request of a tab goes through its `line`,
 * which is given the party and the method, and the function that passes the request on.
 */
export async function openBrowser(t, payer, stored = new Map<string, string>()) {
  const { chain, contracts } = await getServer();
  const tabs = [];

  // A page names its own site by path alone. Only the newest tab that is open asks it.
  const realFetch = globalThis.fetch;
  const fetching = t.mock.method(globalThis, "fetch", (url, init) => {
    if (!String(url).startsWith("/api/")) return realFetch(url, init);
    const path = url.slice("/api/".length);
    return tabs.at(-1).ask("site", path, [], async () => {
      const { status, headers, body } = await new Browser().ask("POST", path, init.body);
      return Response.json(body, { status, headers });
    });
  });

  function openTab(line = (_request, pass) => pass()) {
    let isOpen = true;
    const requests = [];
    async function ask(party, method, params, pass) {
      if (!isOpen) throw LOST[party]();
      const request = { party, method, params, lost: LOST[party] };
      requests.push(request);
      return line(request, pass);
    }
    const through = (party, provider) => ({
      request: ({ method, params = [] }) =>
        ask(party, method, params, () => provider.request({ method, params })),
    });
    const store = createWriteStore({
      get: (key) => stored.get(key) ?? null,
      set: (key, value) =>
        void (isOpen && (value === null ? stored.delete(key) : stored.set(key, value))),
      keys: (prefix) => [...stored.keys()].filter((key) => key.startsWith(prefix)),
    });
    // A page gives a provider's slower nodes two seconds of the chain's, which here must be made to pass.
    const node = {
      async request(call) {
        const isCatchingUp =
          call.method === "eth_getBlockByNumber" && call.params[0] !== "latest" && !call.params[1];
        if (isCatchingUp) await chain.skip(2n);
        return chain.provider.request(call);
      },
    };
    const client = createPublicClient({
      chain: hardhat,
      transport: custom(through("node", node), { retryCount: 0 }),
      pollingInterval: 3,
      cacheTime: 0,
    });
    const page = {
      store,
      client,
      chainId: hardhat.id,
      knownTokens: [],
      refresh: async () => {},
      getWallet: async () => ({
        ...payer.wallet,
        account: payer.address,
        provider: through("wallet", payer.provider),
      }),
    };
    const tab = {
      ask,
      requests,
      store,
      record: (id = ID) => store.findWrite(id),
      phase: () => tab.record()?.status === "running" && tab.record().progress?.phase,
      /** Waits until the write no longer runs. */
      ended: (id = ID) => until(() => tab.record(id)?.status !== "running" && tab.record(id)),
      click(calls, { id = ID, relayed = true } = {}) {
        const click = {
          id,
          label: "Top up",
          account: payer.address,
          relayed: relayed ? contracts : undefined,
        };
        return beginWrite(page, click, async () => [calls].flat());
      },
      /** From now on it stores nothing and reaches nobody. */
      close() {
        isOpen = false;
        for (const { id } of store.writes.get()) store.dismissWrite(id);
      },
    };
    tabs.push(tab);
    resumeWrites(page);
    return tab;
  }

  function close() {
    for (const tab of tabs) tab.close();
    fetching.mock.restore();
  }
  t.after(close);
  return { openTab, stored, close };
}
