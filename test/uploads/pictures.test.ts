import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import sharp from "sharp";

import { encodeAccessUri } from "@/lib/access";
import { resolveImage } from "@/lib/metadata/gateways";
import { closeDatabase } from "@/server/db/database";

import { oneTime } from "../access/setup";
import { Browser, getServer, ORIGIN } from "../support/server";

const { open } = await getServer();
const plain = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: "teal" } });
const upload = (bytes) => new Browser().ask("POST", "pictures", bytes);

describe("a stored picture", () => {
  after(closeDatabase);

  it("is the app's own JPEG under its hash, with nothing of the upload but its pixels", async () => {
    const photo = await plain(3_000, 2_000)
      .withExif({ IFD0: { Copyright: "<script>" } })
      .jpeg()
      .toBuffer();
    const { url } = (await upload(Buffer.concat([photo, Buffer.from("<script>")]))).body;
    assert.equal((await upload(photo)).body.url, url);
    assert.equal(resolveImage(url), url);

    const { body, headers } = await new Browser().get(url.replace(`${ORIGIN}/api/`, ""));
    const { format, width, height } = await sharp(body).metadata();
    assert.deepEqual(
      [headers.get("content-type"), format, width, height],
      ["image/jpeg", "jpeg", 1_200, 800],
    );
    assert.ok(!Buffer.from(body).includes("<script>"));
    assert.equal((await new Browser().get(`pictures/${"a".repeat(43)}`)).status, 404);
  });

  it("is refused as an SVG, damaged, too large, or with too many pixels for its few bytes", async () => {
    const bomb = await plain(8_000, 8_000).png().toBuffer();
    const cases = [
      [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"><script/></svg>'), 415, /not a JPEG/],
      [(await plain(90, 60).png().toBuffer()).subarray(0, 70), 415, /damaged/],
      [Buffer.alloc(5_000_001), 413, /at most 5000000 bytes/],
      [bomb, 413, /16 million pixels, and this is 8000 by 8000/],
    ];
    for (const [bytes, status, words] of cases) {
      const answer = await upload(bytes);
      assert.equal(answer.status, status);
      assert.match(answer.body.error, words);
    }
  });

  it("that the release put on the chain gets a link for preview cards", async () => {
    const image = `data:image/webp;base64,${(await plain(90, 60).webp().toBuffer()).toString("base64")}`;
    const { id } = await open(oneTime(), { uri: encodeAccessUri({ name: "Old", image }) });
    assert.equal(
      (await sharp((await new Browser().get(`access/${id}/picture`)).body).metadata()).width,
      90,
    );
  });
});
