// A server that answers only the members of one access. The defaults suit the local demo.
import { createServer } from "node:http";

import { createGuard } from "@latchkey/sdk";
import { createPublicClient } from "viem";

import { accessId, chain, contracts, origin, port, transport } from "./settings.mjs";

const client = createPublicClient({ chain, transport });
const guard = createGuard(client, { contracts, accessId, origin });

// Next.js, Hono, Bun, Deno and Workers take a handler like this one as it is.
const handle = guard.protect((request, { account, role }) =>
  Response.json({ secret: "The key is under the mat.", account, role }),
);

// Node's own server does not speak Request and Response, so this translates.
createServer(async ({ headers }, outgoing) => {
  const { authorization = "" } = headers;
  const response = await handle(new Request(origin, { headers: { authorization } }));
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  outgoing.end(await response.text());
}).listen(port, "127.0.0.1", () => console.log(`Guarding access ${accessId} at ${origin}`));
