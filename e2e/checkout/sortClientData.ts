import { createHash, createPrivateKey, sign } from "node:crypto";

import type { openPhone } from "@/e2e/checkout/setup";

/** Until its page reloads, the phone sorts the keys of `clientDataJSON`, and signs that correctly. */
export async function sortClientData({
  page,
  listPasskeys,
}: Awaited<ReturnType<typeof openPhone>>) {
  await page.exposeFunction("signAgain", async (authenticatorData: number[], json: string) => {
    const [{ privateKey }] = await listPasskeys();
    const key = Buffer.from(privateKey, "base64");
    const hash = createHash("sha256").update(json).digest();
    const signed = Buffer.concat([Buffer.from(authenticatorData), hash]);
    return [...sign("sha256", signed, createPrivateKey({ key, format: "der", type: "pkcs8" }))];
  });
  await page.evaluate(() => {
    const get = navigator.credentials.get.bind(navigator.credentials);
    navigator.credentials.get = async (options) => {
      const credential = await get(options);
      const { response } = credential;
      const data = JSON.parse(new TextDecoder().decode(response.clientDataJSON));
      const json = JSON.stringify(data, Object.keys(data).sort());
      const signature = await window.signAgain(
        [...new Uint8Array(response.authenticatorData)],
        json,
      );
      Object.defineProperties(response, {
        clientDataJSON: { value: new TextEncoder().encode(json).buffer },
        signature: { value: new Uint8Array(signature).buffer },
      });
      return credential;
    };
  });
}
