import type { Account, Address, Chain, Client, Transport } from "viem";

import { PASS_SECONDS, signPass } from "@/lib/guard/pass";

/** A pass with less than this left might expire on its way. */
const MARGIN_SECONDS = 30;

interface Held {
  pass: Promise<string>;
  expiresAt: number;
}

/**
 * A `fetch` that sends a pass for the origin that it calls. The wallet signs once for each origin,
 * and again when that pass is about to expire or a server has turned it down. If the refusal's
 * `Date` shows that this device's clock is wrong, it goes by the server's and asks once more.
 */
export function createMemberFetch(
  wallet: Client<Transport, Chain, Account>,
  { contracts, accessId }: { contracts: { AccessRegistry: Address }; accessId: bigint },
): (input: string | URL | Request, init?: RequestInit) => Promise<Response> {
  if (!wallet.chain) throw new TypeError("The wallet client needs a `chain`.");
  const scope = { chainId: wallet.chain.id, contracts, accessId };
  const passes = new Map<string, Held>();
  /** How many seconds each origin's clock is ahead of this device's. */
  const offsets = new Map<string, number>();
  const timeAt = (origin: string): number =>
    Math.floor(Date.now() / 1_000) + (offsets.get(origin) ?? 0);

  function passFor(audience: string): Promise<string> {
    const now = timeAt(audience);
    const held = passes.get(audience);
    if (held && held.expiresAt - now > MARGIN_SECONDS) return held.pass;

    const expiresAt = now + PASS_SECONDS;
    const pass = signPass(wallet, { ...scope, audience, expiresAt });
    passes.set(audience, { pass, expiresAt });
    // A declined prompt must not be the answer to the next request too.
    pass.catch(() => passes.delete(audience));
    return pass;
  }

  async function send(request: Request, origin: string): Promise<Response> {
    request.headers.set("authorization", `Bearer ${await passFor(origin)}`);
    const response = await fetch(request);
    if (response.status === 401) passes.delete(origin);
    return response;
  }

  return async (input, init) => {
    const request = new Request(input, init);
    const { origin } = new URL(request.url);
    const offset = offsets.get(origin) ?? 0;
    const response = await send(request.clone(), origin);
    const shown = Math.round((Date.parse(response.headers.get("date") ?? "") - Date.now()) / 1_000);
    const isClockWrong = response.status === 401 && Math.abs(shown - offset) > MARGIN_SECONDS;
    if (!isClockWrong) return response;
    await response.body?.cancel();
    offsets.set(origin, shown);
    return send(request, origin);
  };
}
