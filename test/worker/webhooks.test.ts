// Every address here is loopback, or comes from a stubbed resolver and is never connected to.
import assert from "node:assert/strict";
import dns from "node:dns/promises";
import { after, before, describe, it } from "node:test";

import { inTransaction } from "@/server/db/queue";
import { listDeliveries, removeWebhook, resendDelivery } from "@/server/webhooks/webhooks";
import { resolvePublicUrl } from "@/server/http/publicUrl";

import { oneTime } from "../access/setup";
import { setUpWorker } from "./setup";

const resolving = (t, ...addresses) =>
  t.mock.method(dns, "lookup", async () =>
    addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 })),
  );

describe("a webhook's URL", () => {
  it("is refused if any of its addresses is private", async (t) => {
    for (const address of [
      "127.0.0.1",
      "10.1.2.3",
      "172.16.0.1",
      "192.168.1.1",
      "169.254.1.1",
      "100.64.0.1",
      "0.0.0.0",
      "::1",
      "::ffff:127.0.0.1",
      "::127.0.0.1",
      "fd00::1",
      "fe80::1",
      "64:ff9b::a00:1",
      "2002:a00:1::",
    ]) {
      resolving(t, "93.184.215.14", address);
      await assert.rejects(
        resolvePublicUrl("https://shop.example/hook", []),
        /private address/,
        address,
      );
    }
    resolving(t, "93.184.215.14");
    assert.equal((await resolvePublicUrl("https://shop.example/hook", [])).addresses.length, 1);
  });

  it("is refused as loopback however it is written, and without https", async () => {
    for (const host of ["127.0.0.1", "2130706433", "0x7f.1", "[::1]", "localhost"]) {
      await assert.rejects(
        resolvePublicUrl(`https://${host}/`, ["127.0.0.1:9"]),
        /private address/,
        host,
      );
    }
    await assert.rejects(resolvePublicUrl("http://localhost/", []), /https/);
    await assert.rejects(resolvePublicUrl("ftp://localhost/", ["localhost"]), /https/);
    await assert.rejects(resolvePublicUrl("https://a:b@localhost/", []), /password/);
    await assert.rejects(resolvePublicUrl("hook", []), /not a URL/);
  });
});

describe("a webhook", () => {
  let w;
  before(async () => (w = await setUpWorker()));
  after(() => w.close());

  async function sale(options?) {
    const access = await w.open([{ terms: oneTime({ price: 0n }) }]);
    const hook = await w.hook(access, options);
    await access.join(w.alice);
    return { access, hook, log: async () => (await listDeliveries(w.parts.db, hook.id))[0] };
  }

  it("follows no redirect, is retried within a minute under the same id, and can be resent", async () => {
    const { hook, log } = await sale({ answer: () => 307 });
    await w.work();
    assert.deepEqual(
      hook.requests.map(({ path }) => path),
      ["/hook"],
    );
    const { id, status, result } = await log();
    assert.deepEqual([status, result], ["pending", "HTTP 307"]);
    const [job] = await w.parts.queue.findJobs("webhook", { data: { deliveryId: id } });
    assert.ok(job.state === "retry" && job.startAfter - job.startedOn < 60_000);
    const pauses = Array.from({ length: job.retryLimit }, (_, n) =>
      Math.min(job.retryDelay * 2 ** n, job.retryDelayMax),
    );
    assert.ok(pauses.reduce((sum, pause) => sum + pause) >= 86_400, "the retries last a day");

    hook.answer = () => 204;
    await w.drain();
    await inTransaction(w.parts, (tx) => resendDelivery(tx, hook.id, id));
    await w.drain();
    assert.deepEqual(
      hook.take().map((event) => event.id),
      [id, id, id],
    );
    assert.deepEqual([(await log()).status, (await log()).tries], ["delivered", 3]);
  });

  it("is not sent once its name has come to mean a private address", async (t) => {
    const { hook, log } = await sale({
      url: (own) => own.replace("http://127.0.0.1", "https://shop.example"),
    });
    resolving(t, "127.0.0.1");
    await w.work();
    assert.match((await log()).result, /private address/);
    await removeWebhook(w.parts.db, hook.id);
  });

  it("stops for good when the access changes hands, even if it comes back", async () => {
    const { access, hook } = await sale();
    await w.work();
    hook.take();
    await w.registry.by(w.holder).transferFrom(w.holder, w.bob, access.id);
    await w.registry.by(w.bob).transferFrom(w.bob, w.holder, access.id);
    await access.join(w.carol);
    await w.work();
    assert.deepEqual(hook.take(), []);
  });
});
