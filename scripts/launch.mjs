// The way into every command, as in `node scripts/launch.mjs scripts/start`. It needs only Node 20.
import { fileURLToPath } from "node:url";

import { launch } from "./launch/launch.mjs";

const [command, ...args] = process.argv.slice(2);
await launch(() => fileURLToPath(new URL("..", import.meta.url)), command, args);
