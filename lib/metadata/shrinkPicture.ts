// Runs in a browser only.
import { chooseBackdrop } from "@/lib/metadata/backdrop";
import { PICTURE_SIZE, WHOLE_PICTURE_SIZE } from "@/lib/metadata/pictures";

const MAX_PICTURE_FILE_BYTES = 30_000_000;

type Size = typeof PICTURE_SIZE;

/** Any picture that this browser can draw, as a JPEG of the size that the app stores. */
export async function shrinkPicture(file: Blob, { isWhole = false } = {}): Promise<Blob> {
  if (file.size === 0) throw new Error("This file is empty.");
  if (file.size > MAX_PICTURE_FILE_BYTES) throw new Error("Choose a picture of at most 30 MB.");
  const image = await loadImage(file);
  const canvas = drawCropped(image, isWhole ? sizeWithin(image, WHOLE_PICTURE_SIZE) : PICTURE_SIZE);
  const jpeg = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, "image/jpeg", 0.92),
  );
  if (jpeg) return jpeg;
  throw new Error("This browser can't resize pictures. Link to one instead.");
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

function sizeWithin(
  { naturalWidth: width, naturalHeight: height }: HTMLImageElement,
  most: Size,
): Size {
  if (!width || !height) return PICTURE_SIZE;
  const scale = Math.min(1, most.width / width, most.height / height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

function drawCropped(image: HTMLImageElement, { width, height }: Size): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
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
