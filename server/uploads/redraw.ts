// A picture is decoded and encoded anew, so that what the app serves is only ever its own JPEG.
import sharp from "sharp";

import { MAX_UPLOAD_PIXELS, PICTURE_SIZE, WHOLE_PICTURE_SIZE } from "@/lib/metadata/pictures";
import { inTurn } from "@/server/config/shared";
import { Refusal } from "@/server/http/refusal";

/** The first bytes of JPEG, PNG, GIF and WebP. No other decoder sees an upload. */
const RASTER = /^(\xff\xd8\xff|\x89PNG|GIF8|RIFF....WEBP)/s;

const NOT_A_PICTURE = "That is not a JPEG, PNG, GIF or WebP picture, or it is damaged.";

/** One at a time, and only once its header has shown its size, which caps the memory. */
export function encodePicture(bytes: Buffer, isWhole = false): Promise<Buffer> {
  if (!RASTER.test(bytes.toString("latin1", 0, 12))) throw new Refusal(415, NOT_A_PICTURE);
  const refuse = (): never => {
    throw new Refusal(415, NOT_A_PICTURE);
  };
  return inTurn("pictures", async () => {
    const { width, height } = await sharp(bytes, { limitInputPixels: false })
      .metadata()
      .catch(refuse);
    if (width * height > MAX_UPLOAD_PIXELS) {
      throw new Refusal(
        413,
        `A picture can have ${MAX_UPLOAD_PIXELS / 1e6} million pixels, and this is ${width} by ${height}.`,
      );
    }
    return sharp(bytes, { autoOrient: true, limitInputPixels: MAX_UPLOAD_PIXELS })
      .resize({
        ...(isWhole ? { ...WHOLE_PICTURE_SIZE, fit: "inside" } : PICTURE_SIZE),
        withoutEnlargement: true,
      })
      .flatten({ background: "#858d9e" })
      .jpeg({ quality: 80, mozjpeg: true })
      .toBuffer()
      .catch(refuse);
  });
}

export function sendPicture(bytes: Uint8Array, headers: Headers, cacheControl: string): Response {
  headers.set("content-type", "image/jpeg");
  headers.set("cache-control", cacheControl);
  return new Response(new Uint8Array(bytes), { headers });
}
