// Fills one database through the routes.
import sharp from "sharp";
import { createSiweMessage } from "viem/siwe";

import { ORIGIN, routesOf } from "@/e2e/release/server";
import type { Chain } from "@/e2e/support/chain";
import { expect } from "@/e2e/support/fixtures";
import { ACCESSES, CODE } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";
import { startEndpoint, startInbox } from "@/test/support/inbox";

const { holder, member, guest, agent } = PEOPLE;
const FESTIVAL = `access/${ACCESSES.festival}`;
const THREAD = `access/${ACCESSES.mural}/threads/${member}/0`;

/** Cookies last a day, so they are issued by a server that takes this for the date. */
export const COOKIE_DATE = new Date("2100-01-01T00:00:00Z");

export async function signInAll(url: string, chain: Chain) {
  const { send } = routesOf([url]);
  const cookieOf = ({ headers }: Response, name: string) =>
    headers
      .getSetCookie()
      .find((cookie) => cookie.includes(`latchkey-${name}=`))
      .split(";")[0];

  const cookies = {};
  const accounts = { holder, member, guest, staff: agent, signedOut: holder };
  for (const [name, address] of Object.entries(accounts)) {
    const issued = await send(undefined, "session/nonce", "POST");
    const message = createSiweMessage({
      ...{ version: "1", domain: new URL(ORIGIN).host, uri: ORIGIN, issuedAt: COOKIE_DATE },
      ...{ address, chainId: chain.deployment.chainId, nonce: (await issued.json()).nonce },
    });
    const body = { message, signature: await chain.walletOf(address).signMessage({ message }) };
    cookies[name] = cookieOf(
      await send(cookieOf(issued, "nonce"), "session", "POST", body),
      "session",
    );
  }
  await send(cookies.signedOut, "session", "DELETE");
  return cookies;
}

/** `serve` starts a server that sends mail to the URL that it is given. The steps go in their order. */
export async function openSite({ release: { sdk }, chain, cookies, serve }) {
  const [inbox, endpoint] = [await startInbox(), await startEndpoint()];
  const routes = routesOf([await serve(inbox.url)]);
  async function ask(by, route, method?, body?) {
    const { status, ...answer } = await routes.ask(cookies[by], route, method, body);
    expect(status, `${route}: ${answer.error}`).toBe(200);
    return answer;
  }
  const mailsTo = (name) => inbox.mails.filter(({ recipients }) => recipients[0].startsWith(name));
  const giveEmail = (name) =>
    ask(name, "me/email", "PUT", { email: `${name}@example.org`, timeZone: "Europe/Lisbon" });
  function write(by, text, files = []) {
    const form = new FormData();
    form.set("text", text);
    for (const file of files) form.append("files", file);
    return ask(by, THREAD, "POST", form);
  }
  await expect.poll(async () => (await ask("", "services")).mail).toBe(true);

  const answers = { cookies };
  let picture, feed;
  const create = { width: 64, height: 48, channels: 3, background: "#b5651d" } as const;
  const png = await sharp({ create }).png().toBuffer();

  return {
    answers,
    close: () => Promise.all([inbox.close(), endpoint.close()]),

    /** Access 1's content, staff and check-ins, which every release has. */
    async fillClub() {
      const links = [{ url: "https://example.com/chat?a=1&b=%20", label: 'Members\' "chat"' }];
      const markdown =
        "## Welcome\n\nThe side door opens with **4902**. It's 'quiet' \\ late. 鍵 🔑";
      const save = (role, content) => ask("holder", `access/1/content/${role}`, "PUT", content);
      await save(1, { markdown: "Soon", links: [], revision: 0 });
      await save(1, { markdown, links, revision: 1 });
      await save(2, { markdown: "Row C is kept for patrons. أهلاً", links: [], revision: 0 });
      await ask("holder", `access/1/staff/${agent}`, "PUT", { name: "Side door <b>é" });

      const { chainId, contracts } = chain.deployment;
      const scope = { chainId, contracts, accessId: 1n, audience: sdk.DOOR_AUDIENCE };
      const pass = await sdk.signPass(chain.walletOf(member), scope);
      for (const by of ["staff", "holder"]) await ask(by, "access/1/door", "POST", { pass });
      const [{ visit: count, at: lastAt }] = (await ask("holder", "access/1/check-ins")).items;
      answers.checkIns = { count, lastAt };
      answers.content = await ask("holder", "access/1/content");
      answers.staff = await ask("holder", "access/1/staff");
    },

    async uploadPicture() {
      picture = (await ask("holder", "pictures", "POST", new Blob([png], { type: "image/png" })))
        .url;
      return picture;
    },

    async prepareSales() {
      const items = [
        { id: "name", label: "Name on the list", kind: "text", isRequired: false },
        { id: "dish", label: "Dish", kind: "choice", choices: ["Fish", "Beans"] },
      ];
      await ask("holder", `${FESTIVAL}/questions`, "PUT", { items });
      await ask("holder", `${FESTIVAL}/returns`, "PUT", { items: ["https://example.com/thanks"] });
      await ask("holder", `${FESTIVAL}/staff/${agent}`, "PUT", { name: "North gate" });
      answers.webhook = await ask("holder", `${FESTIVAL}/webhooks`, "POST", { url: endpoint.url });

      const ref = { contracts: chain.contracts, accessId: ACCESSES.letters };
      const { address: key } = await sdk.deriveCodeKey({ ...ref, code: CODE });
      await ask("holder", `access/${ACCESSES.letters}/codes`, "POST", { code: CODE, key });

      for (const name of ["holder", "member"]) {
        await giveEmail(name);
        await expect.poll(() => mailsTo(name)).toHaveLength(1);
        const [, token] = /token=([\w-]+)/.exec(mailsTo(name)[0].text);
        await ask("", `me/email/confirm?token=${token}`, "POST");
      }
      feed = (await ask("member", "me/feed", "POST")).url;
    },

    async followSales() {
      const values = [
        { id: "name", value: "=Row 3, aisle 鍵" },
        { id: "dish", value: "Beans" },
      ];
      await ask("member", `${FESTIVAL}/answers/${member}`, "PUT", { values });
      answers.tickets = (await ask("member", `${FESTIVAL}/tickets`, "POST")).items;
      await ask("staff", `${FESTIVAL}/door`, "POST", { pass: answers.tickets[0].pass });

      const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
      const files = [new File([png], "wall é.png"), new File([bytes], "plan.bin")];
      await write("member", "The wall, and its plan.\n<b>North</b> side.", files);

      await expect.poll(() => endpoint.requests).toHaveLength(2);
      await expect
        .poll(() => mailsTo("holder").some(({ subject }) => /message/i.test(subject)))
        .toBe(true);
      answers.delivered = endpoint.requests.map(({ body }) => JSON.parse(body));
      const { headers } = mailsTo("holder").at(-1);
      answers.unsubscribe = headers
        .find(({ key }) => key === "list-unsubscribe")
        .value.slice(1, -1);
    },

    /** From here on, jobs stay in the queue. */
    async loseMailAndEndpoint() {
      await giveEmail("staff");
      await expect.poll(() => mailsTo("staff")).toHaveLength(1);
      [answers.confirmation] = /https:\S+/.exec(mailsTo("staff")[0].text);
      inbox.isDown = true;
      endpoint.answer = () => 503;
      await giveEmail("guest");
      await write("holder", "The first sketch is on its way.");
    },

    async readBack() {
      await expect.poll(() => endpoint.requests.length).toBeGreaterThanOrEqual(4);
      const routeOf = (url: string) => url.slice(`${ORIGIN}/api/`.length);
      const files = (await ask("member", THREAD)).items.flatMap((message) => message.files);
      const requests = [
        ...[
          ["", `${FESTIVAL}/questions`],
          ["", `${FESTIVAL}/returns`],
          ["", routeOf(picture)],
        ],
        ...[
          ["", routeOf(feed)],
          ["", `access/${ACCESSES.flat}/calendar.ics`],
        ],
        ...["door", "staff", "check-ins"].map((route) => ["holder", `${FESTIVAL}/${route}`]),
        ["holder", `${FESTIVAL}/guests`, "POST", { accounts: [member] }],
        ["holder", `access/${ACCESSES.letters}/codes`],
        ["member", `${FESTIVAL}/answers/${member}`],
        ["member", `${FESTIVAL}/tickets`, "POST"],
        ...[["member", THREAD], ...files.map(({ id }) => ["holder", `${THREAD}/${id}`])],
        ...["holder", "member", "guest", "staff"].map((name) => [name, "me/email"]),
        ["member", "me/feed"],
      ];
      answers.reads = [];
      for (const [by, ...request] of requests)
        answers.reads.push({ by, request, answer: await ask(by, ...request) });
    },
  };
}
