import { randomBytes } from "node:crypto";

/** For a link that works for whoever has it. */
export function newToken(): string {
  return randomBytes(24).toString("base64url");
}
