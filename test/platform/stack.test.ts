import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { describe, it } from "node:test";

import { checkPorts, readPorts } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import { countLine, describeTally } from "@/scripts/test/tally";

describe("ports", () => {
  it("come from the environment, with defaults", () => {
    assert.deepEqual(readPorts({ PORT: " 4000 " }), { web: 4000, chain: 8545, indexer: 42069 });
  });

  it("must be numbers in range", () => {
    for (const text of ["0", "65536", "80a", "-1"]) {
      assert.throws(() => readPorts({ CHAIN_PORT: text }), /CHAIN_PORT is .* from 1 to 65535/);
    }
  });

  it("are named with their setting when busy or the same", async (t) => {
    const server = createServer().listen(0, "127.0.0.1");
    t.after(() => server.close());
    await once(server, "listening");
    const { port } = server.address();
    await assert.rejects(checkPorts({ chain: port, indexer: port }), {
      message:
        `Port ${port} is in use. Stop what is using it, or set CHAIN_PORT to another.\n` +
        `CHAIN_PORT and INDEXER_PORT are both ${port}. They must differ.`,
    });
  });
});

describe("the supervisor", () => {
  /** A service that runs this code, and is ready once it has printed its process id. */
  function service(code = "") {
    const state = { pid: 0 };
    return Object.assign(state, {
      name: "part",
      title: "The part",
      args: ["-e", `${code}; console.log(process.pid); setInterval(() => {}, 1000)`],
      onLine: (line) => (state.pid ||= Number(line) || 0),
      isReady: async () => state.pid > 0,
    });
  }

  it("shows the last output of a service that can't start", async () => {
    await assert.rejects(
      new Supervisor({}).start(service('console.error("no disk"); process.exit(3)')),
      {
        message: "The part could not start (exit code 3).\n  │ no disk",
      },
    );
  });

  it("reports a service that dies", async () => {
    const death = Promise.withResolvers();
    const part = service();
    await new Supervisor({ onDeath: (_name, message) => death.resolve(message) }).start(part);
    process.kill(part.pid, "SIGKILL");
    assert.match(await death.promise, /^The part stopped \(signal SIGKILL\)\./);
  });

  it("leaves nothing running once closed, and starts nothing more", async (t) => {
    const onDeath = t.mock.fn();
    const supervisor = new Supervisor({ onDeath });
    const part = service();
    await supervisor.start(part);
    await supervisor.close();
    assert.throws(() => process.kill(part.pid, 0), { code: "ESRCH" });
    await assert.rejects(supervisor.start(service()), /was cancelled/);
    assert.equal(onDeath.mock.callCount(), 0);
  });
});

describe("the tally of npm test", () => {
  it("adds up the runners' summaries, and no test's title", () => {
    const tally = { passed: 0, failed: 0, skipped: 0 };
    const lines = [
      ["    ✔ 3 passing cars", "  ✓  4 e2e/a.spec.ts › 2 failed", "  1) 5 failed"],
      ["12 passing (2 solidity, 10 nodejs)", "1 failing (1 nodejs)"],
      ["  2 failed", "  1 skipped", "  3 did not run", "  7 passed (1.2m)"],
    ];
    for (const line of lines.flat()) countLine(tally, line);
    assert.equal(describeTally(tally), "19 passed, 3 failed, 4 skipped");
  });
});
