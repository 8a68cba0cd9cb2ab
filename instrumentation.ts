/** Next runs this once, as a server starts. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    (await import("@/lib/server/http/clientAddress")).recordPeers();
  }
}
