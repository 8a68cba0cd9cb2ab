/** Greys to put behind a picture, from 0 for black to 255 for white. The first is preferred. */
const GREYS = [255, 24, 140];
/** A shade this close to its backdrop can hardly be seen. */
const FAINT = 48;
/** Some of a picture may be as light as its backdrop, as a highlight is. */
const TOLERATED_SHARE = 0.1;

/** The colour against which a picture's RGBA pixels show, where some of them are transparent. */
export function chooseBackdrop(pixels: Uint8ClampedArray): string {
  const lost = GREYS.map((grey) => shareLost(pixels, grey));
  const acceptable = Math.max(TOLERATED_SHARE, Math.min(...lost));
  const grey = GREYS[lost.findIndex((share) => share <= acceptable)];
  return `rgb(${grey} ${grey} ${grey})`;
}

function shareLost(pixels: Uint8ClampedArray, grey: number): number {
  let [lost, all] = [0, 0];
  for (let at = 0; at < pixels.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.subarray(at, at + 4);
    if (Math.abs(0.3 * red + 0.59 * green + 0.11 * blue - grey) < FAINT) lost += alpha;
    all += alpha;
  }
  return all && lost / all;
}
