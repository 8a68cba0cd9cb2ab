// Loaded with `node --import` into each process that we start.
import { isMainThread } from "node:worker_threads";

import { endWithParent } from "./endWithParent.mjs";

if (isMainThread) endWithParent();
