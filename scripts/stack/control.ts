import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

import { describeFailure } from "@/scripts/stack/errors";
import { PARTS, type Part } from "@/scripts/stack/parts";
import { localUrl, LOOPBACK } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";

/** Lets other processes stop and start a demo's indexer and web server: see remote.ts. */
export async function acceptRemoteControl(
  supervisor: Supervisor,
  file: string,
  starters: Record<Part, () => Promise<void>>,
): Promise<void> {
  // Only who can read the control file knows the key, so a web page can't stop the demo.
  const key = randomUUID();
  const route = new RegExp(`^/${key}/(start|stop)/(${PARTS.join("|")})$`);

  const server = createServer((request, response) => {
    const [, action, name] = route.exec(request.url ?? "") ?? [];
    if (request.method !== "POST" || !name) return void response.writeHead(404).end();
    (action === "start" ? starters[name as Part]() : supervisor.stop(name)).then(
      () => response.writeHead(204).end(),
      (error: unknown) => response.writeHead(500).end(describeFailure(error)),
    );
  });
  await once(server.listen(0, LOOPBACK), "listening");

  const controlUrl = `${localUrl((server.address() as AddressInfo).port)}/${key}`;
  supervisor.onClose(() => {
    server.close().closeAllConnections();
    rmSync(file, { force: true });
  });
  writeFileSync(file, JSON.stringify({ controlUrl }), { mode: 0o600 });
}
