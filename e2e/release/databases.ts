// The release's databases, and what today's routes must find in them.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { brotliDecompressSync } from "node:zlib";

import type { Chain } from "@/e2e/support/chain";
import { expect } from "@/e2e/support/fixtures";
import * as sdk from "@/test/fixtures/release-1/sdk.js";
import { readReleaseJson, releaseFile } from "@/test/release/release";
import { PEOPLE } from "@/test/release/stage";

const answers = readReleaseJson("answers.json");

/** The release's cookies are sealed to this origin. Requests name it, and go to loopback. */
export const RELEASED_SITE = { APP_ORIGIN: answers.origin, TRUSTED_PROXIES: "0" };

export function unpackEmbedded(dataDir: string) {
  mkdirSync(dataDir, { recursive: true });
  const input = brotliDecompressSync(readFileSync(releaseFile("embedded.tar.br")));
  execFileSync("tar", ["-xmf", "-", "-C", dataDir], { input });
  return dataDir;
}

/** Checks the sessions, content, staff and check-ins, and writes on top of them. */
export async function expectWhole(kind: "embedded" | "postgres", chain: Chain, urls: string[]) {
  const { cookies, content, staff, checkIns } = answers[kind];
  let turn = 0;
  /** The servers take turns, as behind a load balancer. */
  async function ask(cookie, route, method = "GET", body?) {
    const response = await fetch(`${urls[turn++ % urls.length]}/api/access/1/${route}`, {
      method,
      headers: { cookie, origin: answers.origin, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
    return { status: response.status, ...(await response.json()) };
  }

  const first = await Promise.all(urls.map(() => ask(cookies.holder, "content")));
  expect(first).toMatchObject(urls.map(() => content));
  expect(await ask(cookies.holder, "staff")).toMatchObject(staff);
  expect(await ask(cookies.member, "content")).toMatchObject({ items: [content.items[0]] });
  expect(await ask(cookies.signedOut, "content")).toMatchObject({ status: 401 });

  const { chainId, contracts } = chain.deployment;
  const scope = { chainId, contracts, accessId: 1n, audience: sdk.DOOR_AUDIENCE };
  const pass = await sdk.signPass(chain.walletOf(PEOPLE.member), scope);
  const scan = () => ask(cookies.staff, "door", "POST", { pass });
  expect(await scan()).toMatchObject({ admitted: true, earlier: checkIns });
  expect(await scan()).toMatchObject({ earlier: { count: checkIns.count + 1 } });

  const edit = { markdown: "New", links: [], revision: content.items[0].revision };
  const save = () => ask(cookies.holder, "content/1", "PUT", edit);
  expect(await save()).toMatchObject({ status: 200, revision: edit.revision + 1 });
  expect(await save()).toMatchObject({ status: 409 });
}

/** Checks each of the indexer's recorded answers. An object may have gained fields. */
export async function expectLists(url: string) {
  for (const [route, released] of Object.entries(readReleaseJson("lists.json"))) {
    const ask = async () => (await fetch(`${url}/api/index/${route}`)).json();
    await expect.poll(ask, { message: route }).toMatchObject(released);
  }
}
