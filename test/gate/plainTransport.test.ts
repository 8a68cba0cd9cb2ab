import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, it } from "node:test";

import { plainTransport } from "@/lib/server/plainTransport";

async function ask(t, handle, credentials = "") {
  const server = createServer(handle);
  t.after(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://${credentials}127.0.0.1:${server.address().port}/v2/key?a=1`;
  const timeout = handle.length === 0 ? 50 : 60_000;
  return plainTransport(url, { timeout, retryCount: 0 })({}).request({ method: "eth_chainId" });
}

describe("the check's transport", () => {
  it("keeps the path, query and password of the RPC's URL", async (t) => {
    const echo = ({ url, headers }, response) =>
      response.end(JSON.stringify({ result: [url, headers.authorization] }));
    assert.deepEqual(await ask(t, echo, "me:pw@"), ["/v2/key?a=1", `Basic ${btoa("me:pw")}`]);
  });

  it("fails on silence, a cut-off answer and a proxy's error page", async (t) => {
    await assert.rejects(
      ask(t, () => {}),
      /timed out/,
    );
    const cutOff = (_, response) => response.write('{"result":', () => response.destroy());
    await assert.rejects(ask(t, cutOff), /aborted|hang up|ECONNRESET/);
    await assert.rejects(
      ask(t, (_, response) => response.writeHead(502).end("<h1>Bad gateway</h1>")),
      /not valid JSON/,
    );
  });
});
