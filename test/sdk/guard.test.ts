import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, it } from "node:test";

import { createPublicClient, createWalletClient, custom, HttpRequestError, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { getOffer, join } from "@/lib/access";
import { valueOf } from "@/lib/chain/call";
import { createGuard } from "@/lib/guard/guard";
import { createMemberFetch } from "@/lib/guard/memberFetch";
import { signPass, verifyPass } from "@/lib/guard/pass";

import { DAY, oneTime, setUpAccess } from "../access/setup";
import { deploySafe } from "./safe";

const ORIGIN = "https://api.example";
const { chain, contracts, registry, open } = await setUpAccess();
await open(oneTime({ duration: DAY }), { more: [{ id: 2, terms: oneTime({ duration: 0n }) }] });
const accessId = await registry.read.accessCount();
const options = { contracts, accessId, origin: ORIGIN };

const newKey = () => privateKeyToAccount(generatePrivateKey());
const transportOf = (request) => custom({ request }, { retryCount: 0 });
const toChain = ({ method, params = [] }) => chain.rpc(method, ...params);
const clientOf = (request) =>
  createPublicClient({ chain: hardhat, transport: transportOf(request) });
const walletOf = (account) =>
  createWalletClient({ account, chain: hardhat, transport: transportOf(toChain) });

async function enrol(account, role = 1) {
  const offer = await getOffer(chain.client, { contracts, accessId, role });
  const call = join({ contracts, accessId, offer });
  await chain.rpc("hardhat_impersonateAccount", account.address);
  await chain.rpc("hardhat_setBalance", account.address, toHex(10n ** 18n));
  await chain.send(account.address, { ...call, value: valueOf(call) });
  return account;
}

const passOf = (account, changes = {}) =>
  signPass(walletOf(account), { chainId: hardhat.id, ...options, audience: ORIGIN, ...changes });
const requestWith = (pass, url = ORIGIN) =>
  new Request(url, { headers: pass ? { authorization: `Bearer ${pass}` } : {} });

/** The status and code that a request gets. It also checks that only a 200 ran the handler. */
async function ask(request, changes = {}, client = chain.client) {
  let hasRun = false;
  const response = await createGuard(client, { ...options, ...changes }).protect(() => {
    hasRun = true;
    return Response.json({});
  })(request);
  assert.equal(hasRun, response.status === 200);
  return `${response.status} ${(await response.json()).code ?? "in"}`;
}

describe("the guard", () => {
  it("hands a member's request on unread, until the connection ends", async () => {
    const member = await enrol(newKey());
    const until = Number(chain.now() + DAY);
    const pass = await passOf(member);
    const handle = createGuard(chain.client, options).protect(async (request, who, extra) =>
      Response.json({ ...who, extra, body: await request.text() }),
    );
    const post = () => new Request(requestWith(pass), { method: "POST", body: "hello" });
    assert.deepEqual(await (await handle(post(), "context")).json(), {
      ...{ account: member.address, role: 1, until },
      ...{ extra: "context", body: "hello" },
    });

    await chain.skip(DAY);
    const refusal = await handle(post(), "context");
    assert.equal(refusal.status, 403);
    assert.equal(refusal.headers.get("cache-control"), "no-store");
    assert.deepEqual(await refusal.json(), {
      error: `This account is not connected to access ${accessId}.`,
      code: "notConnected",
    });
  });

  it("keeps out strangers and other roles", async () => {
    const [first, second] = [await enrol(newKey()), await enrol(newKey(), 2)];
    const only2 = { roles: [2] };
    assert.equal(await ask(requestWith(await passOf(newKey()))), "403 notConnected");
    assert.equal(await ask(requestWith(await passOf(first)), only2), "403 otherRole");
    assert.equal(await ask(requestWith(await passOf(second)), only2), "200 in");
  });

  it("says what is wrong with a pass", async () => {
    const member = await enrol(newKey());
    const now = Math.floor(Date.now() / 1_000);
    const stranger = newKey();
    const cases = [
      ["noPass", undefined],
      ["malformed", "hello"],
      ["expired", await passOf(member, { expiresAt: now - 1 })],
      ["tooLongLived", await passOf(member, { expiresAt: now + 86_400 })],
      ["otherAccess", await passOf(member, { accessId: 99n })],
      ["otherNetwork", await passOf(member, { chainId: 8453 })],
      ["badSignature", await passOf(member, { audience: "door" })],
      ["badSignature", (await passOf(stranger)).replace(stranger.address, member.address)],
    ];
    for (const [code, pass] of cases) assert.equal(await ask(requestWith(pass)), `401 ${code}`);
    const { headers } = await createGuard(chain.client, options).admit(requestWith(undefined));
    assert.match(headers.get("www-authenticate"), /^Bearer /);
  });

  it("goes by its own origin, and not by the request's", async () => {
    const member = await enrol(newKey());
    const other = "https://other.example";
    const foreign = await passOf(member, { audience: other });
    assert.equal(await ask(requestWith(foreign, other)), "401 badSignature");
    const behindProxy = requestWith(await passOf(member), "http://127.0.0.1/path");
    assert.equal(await ask(behindProxy, { origin: "https://API.example:443/" }), "200 in");
  });

  it("lets in a Safe on its owner's signature alone, and answers 503 in an outage", async () => {
    const owner = newKey();
    const safe = await enrol(await deploySafe(chain, owner));
    const pass = await passOf(safe.signedBy(owner));
    assert.equal(await ask(requestWith(pass)), "200 in");
    assert.equal(await ask(requestWith(await passOf(safe.signedBy(newKey())))), "401 badSignature");
    assert.equal(await ask(requestWith(await passOf(owner))), "403 notConnected");

    const down = clientOf(() => Promise.reject(new HttpRequestError({ url: "http://127.0.0.1" })));
    assert.equal(await ask(requestWith(pass), {}, down), "503 chainUnavailable");
  });

  it("stays shut while the chain fails, tells only its owner why, and recovers", async () => {
    const pass = await passOf(await enrol(newKey()));
    const errors = [];
    let answer;
    const guard = createGuard(
      clientOf((request) => answer(request)),
      { ...options, onError: (error) => errors.push(error) },
    );
    const failing = (method, result) => (request) =>
      request.method === method ? result() : toChain(request);
    for (answer of [
      failing("eth_chainId", async () => "0x2105"),
      failing("eth_call", () => Promise.reject(new Error("secret-key"))),
      failing("eth_call", async () => "0x"),
    ]) {
      const response = await guard.admit(requestWith(pass));
      assert.equal(response.status, 503);
      assert.doesNotMatch(await response.text(), /secret-key/);
    }
    assert.equal(errors.length, 3);
    assert.equal(errors[0].message, "The RPC is on chain 8453, not 31337.");

    answer = toChain;
    assert.equal((await guard.admit(requestWith(pass))).role, 1);
    const noRegistry = { contracts: { AccessRegistry: newKey().address } };
    const request = requestWith(await passOf(newKey(), noRegistry));
    assert.equal(await ask(request, noRegistry), "503 chainUnavailable");
  });

  it("refuses to start with a wrong option, and names it", () => {
    for (const [name, values] of Object.entries({
      origin: [undefined, "api.example", "https://api.example/v1", "ftp://api.example"],
      accessId: [1, 0n],
      contracts: [undefined, {}],
      roles: [[], [0], ["1"], 1],
    })) {
      for (const value of values) {
        const create = () => createGuard(chain.client, { ...options, [name]: value });
        assert.throws(create, new RegExp(`The guard needs .*\`${name}\``));
      }
    }
    const chainless = createPublicClient({ transport: transportOf(toChain) });
    assert.throws(() => createGuard(chainless, options), /`chain`/);
  });
});

describe("a member's fetch", () => {
  it("signs once for each origin, and again after a refusal or near the expiry", async (t) => {
    async function serve() {
      const server = createServer(async ({ headers, url }, outgoing) => {
        const guard = createGuard(chain.client, { ...options, origin });
        const caller = await guard.admit(requestWith(headers.authorization.slice(7)));
        outgoing.writeHead(url === "/refuse" ? 401 : (caller.status ?? 200)).end(headers["x-note"]);
      }).listen(0, "127.0.0.1");
      t.after(() => server.close().closeAllConnections());
      await once(server, "listening");
      const origin = `http://127.0.0.1:${server.address().port}`;
      return origin;
    }
    const [one, two] = [await serve(), await serve()];
    const member = await enrol(newKey());
    const signTypedData = t.mock.fn(member.signTypedData);
    const fetchAsMember = createMemberFetch(walletOf({ ...member, signTypedData }), options);
    const visit = async (url) => [
      (await fetchAsMember(url)).status,
      signTypedData.mock.callCount(),
    ];

    signTypedData.mock.mockImplementationOnce(() => Promise.reject(new Error("Declined")));
    await assert.rejects(fetchAsMember(one), /Declined/);
    assert.deepEqual(await Promise.all([visit(one), visit(`${one}/a`)]), [
      [200, 2],
      [200, 2],
    ]);
    assert.deepEqual(await visit(two), [200, 3]);
    assert.equal(await (await fetchAsMember(two, { headers: { "x-note": "hi" } })).text(), "hi");
    assert.deepEqual(await visit(`${one}/refuse`), [401, 3]);
    assert.deepEqual(await visit(one), [200, 4]);

    const later = Date.now() + 280_000;
    t.mock.method(Date, "now", () => later);
    assert.deepEqual(await visit(one), [200, 5]);
  });

  it("goes by the server's clock when this device's is 6 minutes slow or fast", async (t) => {
    for (const ahead of [360_000, -360_000]) {
      const server = createServer(async (request, outgoing) => {
        const time = new Date(Date.now() + ahead);
        const { valid } = await verifyPass(chain.client, {
          ...{ ...options, chainId: 31_337, audience: origin, now: Math.floor(time / 1_000) },
          pass: request.headers.authorization.slice(7),
        });
        request.pipe(outgoing.writeHead(valid ? 200 : 401, { date: time.toUTCString() }));
      }).listen(0, "127.0.0.1");
      t.after(() => server.close().closeAllConnections());
      await once(server, "listening");
      const origin = `http://127.0.0.1:${server.address().port}`;

      const fetchAsMember = createMemberFetch(walletOf(newKey()), options);
      const response = await fetchAsMember(origin, { method: "POST", body: "A note" });
      assert.deepEqual([response.status, await response.text()], [200, "A note"]);
    }
  });
});
