import type { Address, Hex } from "viem";
import { hardhat } from "viem/chains";
import { createSiweMessage } from "viem/siwe";

import type { RemoteStack } from "@/scripts/stack/remote";

export type Ask = <T>(path: string, method: string, body?: object) => Promise<T>;

/** Signs in as a browser would, and gives a way to call the routes in that session. */
export async function openSession(
  { url }: RemoteStack,
  account: Address,
  sign: (message: string) => Promise<Hex>,
): Promise<Ask> {
  const cookies = new Map<string | undefined, string>();
  const ask: Ask = async (path, method, body) => {
    const headers = {
      origin: url,
      "content-type": "application/json",
      cookie: [...cookies.values()].join("; "),
    };
    const response = await fetch(`${url}/api/${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${await response.text()}`);
    for (const [cookie = ""] of response.headers.getSetCookie().map((line) => line.split(";")))
      cookies.set(cookie.split("=")[0], cookie);
    return response.json();
  };
  const { nonce } = await ask<{ nonce: string }>("session/nonce", "POST");
  const message = createSiweMessage({
    version: "1",
    scheme: "http",
    domain: new URL(url).host,
    uri: url,
    chainId: hardhat.id,
    address: account,
    nonce,
  });
  await ask("session", "POST", { message, signature: await sign(message) });
  return ask;
}
