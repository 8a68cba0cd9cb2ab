import type { Browser } from "@playwright/test";
import { parseEther } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { mintPublicAccess, monthIn } from "@/bench/support/accessBench";
import { median } from "@/bench/support/median";
import { printRatios } from "@/bench/support/table";
import { connectToNode, HOLDER } from "@/bench/web/crowd";
import { MAX_RATIO, type ScaleOptions } from "@/bench/web/scale";
import { openSession } from "@/bench/web/session";
import { actAs, visit } from "@/bench/web/visit";
import { getMintedAccessId, getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { ETH } from "@/lib/chain/call";
import { getChainHead } from "@/lib/chain/time";
import type { DoorVerdict } from "@/lib/door/schemas";
import type { TicketPass } from "@/lib/events/schemas";
import { DAY, HOUR } from "@/lib/text/format";
import type { Terms } from "@/lib/trust/models";
import type { RemoteStack } from "@/scripts/stack/remote";

const TICKETS_EACH = 4;
const DOOR_CHECKS = 100;

/**
 * The guest list and the door, at an event with few tickets and then with many. Each buyer has
 * answered a question and fetched their passes, and one of their tickets has been let in.
 */
export async function measureGuests(
  stack: RemoteStack,
  browser: Browser,
  { small, large, loads }: ScaleOptions,
): Promise<void> {
  const { node, client, send, inBulk } = connectToNode(stack);
  const { contracts } = stack.readDeployment();
  const startsAt = Number((await getChainHead(client)).now + HOUR);
  const endsAt = startsAt + Number(DAY);
  const options = { maxQuantity: TICKETS_EACH, date: { startsAt, endsAt, salesCloseAt: endsAt } };
  const minting = mintPublicAccess(contracts, { ...monthIn(ETH), duration: DAY } as Terms, options);
  const ref = {
    contracts,
    accessId: getMintedAccessId(contracts, await send(HOLDER.address, minting)),
  };
  const buying = join({
    ...ref,
    offer: await getOffer(client, { ...ref, role: 1 }),
    quantity: TICKETS_EACH,
  });
  await node.setNextBlockTimestamp({ timestamp: BigInt(startsAt) });

  const route = `access/${ref.accessId}`;
  const holder = await openSession(stack, HOLDER.address, (message) =>
    node.signMessage({ account: HOLDER.address, message }),
  );
  await holder(`${route}/questions`, "PUT", {
    items: [{ id: "name", label: "Name", kind: "text" }],
  });
  const unused: string[] = [];
  let sold = 0;

  async function letIn(pass: string | undefined): Promise<number> {
    const began = performance.now();
    const { reason } = await holder<DoorVerdict>(`${route}/door`, "POST", { pass });
    if (reason !== "connected") throw new Error(`The door answered ${reason}.`);
    return performance.now() - began;
  }

  async function sellToOneMore(): Promise<void> {
    const { address, signMessage } = privateKeyToAccount(generatePrivateKey());
    await node.setBalance({ address, value: parseEther("1") });
    await node.impersonateAccount({ address });
    await send(address, buying);
    const buyer = await openSession(stack, address, (message) => signMessage({ message }));
    await buyer(`${route}/answers/${address}`, "PUT", {
      values: [{ id: "name", value: `Guest ${sold}` }],
    });
    const { items } = await buyer<{ items: TicketPass[] }>(`${route}/tickets`, "POST");
    unused.push(...items.map(({ pass }) => pass));
    await letIn(unused.pop());
    sold += TICKETS_EACH;
  }

  const page = await browser.newPage();
  const list = `${stack.url}/${route}/manage`;
  await actAs(page, stack.url, HOLDER.name);
  await page.goto(list);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByRole("button", { name: "Write to them" }).waitFor();

  async function measureAt(size: number): Promise<number[]> {
    console.log(`… Selling ${size} tickets`);
    await page.goto("about:blank");
    await inBulk(async () => {
      while (sold < size) await sellToOneMore();
    });
    const [lists, checks]: [number[], number[]] = [[], []];
    while (lists.length <= loads) lists.push((await visit(page, list)).milliseconds);
    await page.getByText(`Guest ${sold - TICKETS_EACH}`).waitFor();
    await page.goto("about:blank");
    while (checks.length < DOOR_CHECKS) checks.push(await letIn(unused.pop()));
    return [median(lists.slice(1)), median(checks)];
  }

  const [few, many] = [await measureAt(small), await measureAt(large)];
  await page.close();
  printRatios(small, large, [
    ["Guest list, ms", few[0]!, many[0]!, MAX_RATIO],
    ["Door check, ms", few[1]!, many[1]!, MAX_RATIO],
  ]);
}
