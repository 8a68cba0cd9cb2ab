// Pictures that the app stores, under their hashes.

export const MAX_UPLOAD_BYTES = 5_000_000;
export const MAX_UPLOAD_PIXELS = 16_000_000;

/** Pages show a picture in this shape, so nothing outside it is stored. */
export const PICTURE_SIZE = { width: 1_200, height: 800 };

/** A picture in a text keeps its own shape, within this. */
export const WHOLE_PICTURE_SIZE = { width: 1_200, height: 2_400 };

const STORED = /\/api\/pictures\/[\w-]{43}$/;
const LOCAL = /^(?:http:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?)?(\/api\/pictures\/[\w-]{43})$/;

export function isStoredPicture(url: string): boolean {
  return STORED.test(url);
}

/** The path of a picture that an app on this machine stored. Only those have a link that is not https. */
export function pathOfLocalPicture(url: unknown): string | undefined {
  return typeof url === "string" ? LOCAL.exec(url)?.[1] : undefined;
}

/** The path of a picture that this app stores, whatever host its link names. Undefined for any other. */
export function pathOfStoredPicture(url: string): string | undefined {
  return STORED.exec(url)?.[0];
}
