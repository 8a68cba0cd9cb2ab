// Runs in a browser only.
import { chooseBackdrop } from "@/lib/metadata/backdrop";

export const MAX_PICTURE_FILE_BYTES = 30_000_000;

const WIDTHS = [720, 600, 480, 384, 300, 240, 180, 120];
const QUALITIES = [0.8, 0.6, 0.4];
/** Pages show a picture in this shape, so nothing outside it is stored. */
const ASPECT = 3 / 2;

/** A picture file as a `data:` URI of at most `maxLength` characters: the largest copy that fits. */
export async function shrinkPicture(file: Blob, maxLength: number): Promise<string> {
  if (file.size === 0) throw new Error("This file is empty.");
  if (file.size > MAX_PICTURE_FILE_BYTES) throw new Error("Choose a picture of at most 30 MB.");

  const image = await loadImage(file);
  for (const width of WIDTHS) {
    const canvas = drawCropped(image, width);
    for (const quality of QUALITIES) {
      const uri = encode(canvas, quality);
      if (uri.length <= maxLength) return uri;
    }
  }
  throw new Error("There is no room for this picture. Shorten the description, or link to it.");
}

async function loadImage(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(new Error("This file could not be read. Choose it again."));
    reader.readAsDataURL(file);
  });
  try {
    await image.decode();
  } catch {
    throw new Error(
      "This browser can't read that as a picture. Use a JPEG, PNG, WebP, GIF or SVG.",
    );
  }
  return image;
}

function drawCropped(image: HTMLImageElement, width: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height: width / ASPECT });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser can't resize pictures. Link to one instead.");
  // An SVG may have no size of its own.
  const [fullWidth, fullHeight] = [
    image.naturalWidth || width,
    image.naturalHeight || canvas.height,
  ];
  const scale = Math.max(width / fullWidth, canvas.height / fullHeight);
  const [w, h] = [fullWidth * scale, fullHeight * scale];
  context.imageSmoothingQuality = "high";
  context.drawImage(image, (width - w) / 2, (canvas.height - h) / 2, w, h);
  // A JPEG has no transparency, and other sites put what they like behind a picture.
  context.fillStyle = chooseBackdrop(context.getImageData(0, 0, width, canvas.height).data);
  context.globalCompositeOperation = "destination-over";
  context.fillRect(0, 0, width, canvas.height);
  return canvas;
}

/** A browser that can't write WebP answers with a PNG, which is far larger than a JPEG. */
function encode(canvas: HTMLCanvasElement, quality: number): string {
  const webp = canvas.toDataURL("image/webp", quality);
  return webp.startsWith("data:image/webp") ? webp : canvas.toDataURL("image/jpeg", quality);
}
