import { expect, test } from "@/e2e/support/fixtures";
import { exampleOf, listRoutes } from "@/e2e/support/routes";

const LIMIT = 300_000;
/** An access's page is readable before any wallet code loads. */
const LIMITS = { "/access/[id]": 173_000 };

test("each page's scripts come as Brotli within the limit, and the same as gzip", async ({
  request,
}) => {
  const sizes = new Map<string, number>();
  async function sizeOf(script: string): Promise<number> {
    if (sizes.has(script)) return sizes.get(script)!;
    const ask = (accepted) => request.get(script, { headers: { "accept-encoding": accepted } });
    const [brotli, gzip] = [await ask("gzip, deflate, br, zstd"), await ask("gzip, br;q=0")];
    expect(brotli.headers()).toMatchObject({ "content-encoding": "br", vary: "Accept-Encoding" });
    expect(gzip.headers()["content-encoding"]).not.toBe("br");
    expect((await brotli.body()).equals(await gzip.body()), script).toBe(true);
    return sizes.set(script, Number(brotli.headers()["content-length"])).get(script)!;
  }

  for (const route of listRoutes()) {
    const response = await request.get(exampleOf(route));
    expect(response.status(), route).toBe(200);
    // Only browsers too old for modules fetch a noModule script.
    const html = (await response.text()).replace(/<script[^>]* noModule[^>]*>/g, "");
    let total = 0;
    for (const script of new Set(html.match(/\/_next\/static\/chunks\/[^"\\/]+\.js/g))) {
      total += await sizeOf(script);
    }
    expect(total, route).toBeGreaterThan(0);
    expect.soft(total, route).toBeLessThanOrEqual(LIMITS[route] ?? LIMIT);
  }
});
