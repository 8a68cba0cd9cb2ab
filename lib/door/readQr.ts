// Finds a QR code in a camera's frame or a picture, in the browser. The decoder loads on first use.

const MAX_IMAGE_MEGABYTES = 25;
/** The longest side at which to try a picture. Smaller evens out a photo of a screen. */
const IMAGE_SIDES = [1_000, 2_400, 500];
const FRAME_SIDE = 1_000;

let canvas: HTMLCanvasElement | undefined;

async function scan(
  source: CanvasImageSource,
  [width, height]: [number, number],
  maxSide: number,
): Promise<string | undefined> {
  const { default: jsQR } = await import("jsqr").catch(() => {
    throw new Error("The scanner could not be loaded. Check your connection and try again.");
  });
  if (width === 0 || height === 0) return undefined;
  canvas ??= document.createElement("canvas");
  const scale = Math.min(1, maxSide / Math.max(width, height));
  [canvas.width, canvas.height] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;

  // A transparent background would read as black.
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return jsQR(data, canvas.width, canvas.height)?.data || undefined;
}

export function readQrFromVideo(video: HTMLVideoElement): Promise<string | undefined> {
  return scan(video, [video.videoWidth, video.videoHeight], FRAME_SIDE);
}

/** Throws an error that says why, if there is no code to read. */
export async function readQrFromFile(file: Blob): Promise<string> {
  if (file.size > MAX_IMAGE_MEGABYTES * 1e6) {
    throw new Error(`This file is over ${MAX_IMAGE_MEGABYTES} MB. Use a smaller picture.`);
  }
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch {
    throw new Error("This file is not a picture that the browser can open. Try a PNG or a JPEG.");
  } finally {
    URL.revokeObjectURL(image.src);
  }
  for (const side of IMAGE_SIDES) {
    const text = await scan(image, [image.naturalWidth, image.naturalHeight], side);
    if (text) return text;
  }
  throw new Error("There is no QR code to read in this picture. Get closer, and keep it sharp.");
}
