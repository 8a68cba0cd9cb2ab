import { existsSync } from "node:fs";

/** Fills from `.env` whatever the environment leaves unset. The demo never calls this. */
export function loadDotenv(): void {
  if (existsSync(".env")) process.loadEnvFile(".env");
}
