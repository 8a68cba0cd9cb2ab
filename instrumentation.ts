/** Next runs this once, as a server starts. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { watchServers } = await import("@/lib/server/http/beforeNext");
    const { GET } = await import("@/app/api/access/[id]/check/route");
    watchServers({ path: /^\/api\/access\/(?<id>\d+)\/check\?/, handler: GET });
  }
}
