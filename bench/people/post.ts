import { execFileSync } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";

import { parseEther } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import type { MailServer } from "@/bench/people/mailServer";
import { mintPublicAccess, monthIn } from "@/bench/support/accessBench";
import { round } from "@/bench/support/median";
import { verdict } from "@/bench/support/table";
import { connectToNode, HOLDER } from "@/bench/web/crowd";
import type { Ask } from "@/bench/web/session";
import { getMintedAccessId, getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { ETH } from "@/lib/chain/call";
import { DAY, HOUR } from "@/lib/text/format";
import type { RemoteStack } from "@/scripts/stack/remote";
import type { Database } from "@/server/db/open";
import { listeners } from "@/server/notices/tables";

export interface Scene {
  stack: RemoteStack;
  db: Database;
  deployment: string;
  mail: MailServer;
}

const MOST_DELAY_SECONDS = 60;
const TEXT = "A paragraph about ports, and the people who work them.\n\n".repeat(100);

/** The resident memory of the web server, in which the demo's worker runs. */
function megabytesOfServer(): number {
  const listing = execFileSync("ps", ["-A", "-o", "ppid=,rss=,args="], { encoding: "utf8" });
  const line = new RegExp(`^ *${process.pid} +(\\d+) .*(webServer|next-server)`, "m").exec(listing);
  return (Number(line?.[1]) * 1_024) / 1e6;
}

/** Sells someone a month elsewhere. Gives a function that brings its end near, and times the reminder. */
async function prepareReminder({ stack, db, mail }: Scene): Promise<() => Promise<number>> {
  const { node, client, send } = connectToNode(stack);
  const { contracts } = stack.readDeployment();
  const account = privateKeyToAddress(generatePrivateKey());
  const email = `${account.toLowerCase()}@example.org`;
  await node.setBalance({ address: account, value: parseEther("1") });
  await node.impersonateAccount({ address: account });
  await db.insert(listeners).values({ account, email });
  const minted = await send(HOLDER.address, mintPublicAccess(contracts, monthIn(ETH)));
  const ref = { contracts, accessId: getMintedAccessId(contracts, minted) };
  await send(account, join({ ...ref, offer: await getOffer(client, { ...ref, role: 1 }) }));
  while (!mail.counts.has(email)) await pause(100);

  return async () => {
    await node.increaseTime({ seconds: Number(30n * DAY - HOUR) });
    await node.mine({ blocks: 1 });
    const began = performance.now();
    while (mail.counts.get(email) === 1) await pause(100);
    return (performance.now() - began) / 1_000;
  };
}

/** Mails a post to every member, with a reminder due halfway. Gives its seconds and the most memory. */
export async function measurePost(
  scene: Scene,
  holder: Ask,
  accessId: bigint,
  size: number,
): Promise<[number, number]> {
  const remind = await prepareReminder(scene);
  const countSent = (): number =>
    [...scene.mail.counts].reduce(
      (sum, [to, count]) => sum + (to.startsWith("reader") ? count : 0),
      0,
    );
  const path = `access/${accessId}/posts`;
  const { id } = await holder<{ id: number }>(path, "POST", {
    title: `To ${size}`,
    markdown: TEXT,
    roles: [0],
  });

  const [before, began] = [countSent(), performance.now()];
  let megabytes = 0;
  async function untilSent(count: number): Promise<number> {
    for (; countSent() - before < count; await pause(500))
      megabytes = Math.max(megabytes, megabytesOfServer());
    return (performance.now() - began) / 1_000;
  }
  await holder(`${path}/${id}/mail`, "POST");
  await untilSent(size / 2);
  const [delay, seconds] = await Promise.all([remind(), untilSent(size)]);
  console.log(
    `A reminder took ${round(delay, 1)} s during the post: ${verdict(delay, MOST_DELAY_SECONDS)}`,
  );
  return [seconds, megabytes];
}
