import { AsyncLocalStorage } from "node:async_hooks";

import { pino } from "pino";

import { shared } from "@/server/config/shared";

const requests = shared("requests", () => new AsyncLocalStorage<string>());

/** A cause may quote either, and both say whom a line is about. */
const PERSONAL = /0x[\da-f]{40}\b|[^\s"<>(),;:\\]+@[^\s"<>(),;:\\]+\.\p{L}{2,}/giu;

/** JSON lines, each with the id of the request that it is part of. Only a production server logs every request. */
export const log = pino(
  {
    level: process.env.NODE_ENV === "production" ? "info" : "warn",
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ requestId: requests.getStore() }),
  },
  {
    write: (line) =>
      console.error(
        line
          .trimEnd()
          .replace(PERSONAL, (found) => (found.includes("@") ? "[email]" : "[account]")),
      ),
  },
);

export function inRequest<T>(id: string, work: () => T): T {
  return requests.run(id, work);
}
