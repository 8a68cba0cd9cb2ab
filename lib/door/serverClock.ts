import { askGate } from "@/lib/http/api";

const PATIENCE_MS = 3_000;

/**
 * How many milliseconds the server's clock is ahead of this device's. With no answer it is 0: a
 * member with no signal at the door still gets a pass, which works if their clock is right.
 */
export async function measureClockOffset(): Promise<number> {
  const asked = askGate("time").then(({ now }) => Date.parse(now) - Date.now());
  const late = new Promise<number>((resolve) => setTimeout(resolve, PATIENCE_MS, 0));
  return Promise.race([asked.catch(() => 0), late]);
}
