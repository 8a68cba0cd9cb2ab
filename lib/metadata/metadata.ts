import { PUBLIC_GATEWAYS, type Gateways } from "@/lib/config/appConfig";
import { resolveImage, resolveLink } from "@/lib/metadata/gateways";
import { safeImage, safeLink } from "@/lib/text/url";
import { cleanText } from "@/lib/text/userText";
import { isTimeZone } from "@/lib/text/zone";

/** What a token's URI says of it. Every part is optional, and safe to show. */
export interface TokenMetadata {
  name?: string;
  description?: string;
  image?: string;
  externalUrl?: string;
  timeZone?: string;
  place?: string;
  images?: string[];
  isUnlisted?: true;
  attributes: { name: string; value: string }[];
}

export const MAX_PLACE_LENGTH = 120;
/** Beside the first. */
export const MAX_MORE_PICTURES = 9;

const MAX_BYTES = 1_000_000;
/** A gateway can take this long to find a file. */
const TIMEOUT_MS = 30_000;

/** Reads a `data:` URI. Anything else, or anything malformed, gives undefined. */
export function decodeMetadata(uri: string): TokenMetadata | undefined {
  return toMetadata(decodeJsonUri(uri), PUBLIC_GATEWAYS);
}

/** The JSON object in a `data:` URI, as it is: nothing in it is safe to show. */
export function decodeJsonUri(uri: string): Record<string, unknown> | undefined {
  const header = /^data:[^,]{0,100},/i.exec(uri)?.[0];
  if (!header || uri.length > MAX_BYTES) return undefined;
  const body = uri.slice(header.length);
  try {
    if (!/;base64,$/i.test(header))
      return parseObject(body) ?? parseObject(decodeURIComponent(body));
    const bytes = Uint8Array.from(atob(body), (character) => character.charCodeAt(0));
    return parseObject(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/**
 * Reads a `data:`, https, IPFS or Arweave URI, and throws if its server gives no answer. It fetches
 * only in a browser: a server never follows a user's URL.
 */
export async function loadMetadata(
  uri: string,
  gateways = PUBLIC_GATEWAYS,
): Promise<TokenMetadata | undefined> {
  const link = resolveLink(uri, gateways);
  if (!link || typeof window === "undefined") return toMetadata(decodeJsonUri(uri), gateways);
  const response = await fetch(link, {
    credentials: "omit",
    referrerPolicy: "no-referrer",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`The metadata's server answered ${response.status}.`);
  return toMetadata(parseObject(await readCapped(response)), gateways);
}

async function readCapped(response: Response): Promise<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    text += part.value;
    if (text.length > MAX_BYTES) {
      await reader?.cancel();
      return "";
    }
  }
  return text;
}

function parseObject(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** What is safe to show of a token's JSON. */
export function toMetadata(
  fields: Record<string, unknown> | undefined,
  gateways: Gateways,
): TokenMetadata | undefined {
  if (!fields) return undefined;
  const place = cleanText(fields.place, MAX_PLACE_LENGTH);
  const images = [fields.images]
    .flat()
    .slice(0, MAX_MORE_PICTURES)
    .flatMap((one) => resolveImage(one, gateways) ?? []);
  const attributes: unknown[] = Array.isArray(fields.attributes) ? fields.attributes : [];
  return {
    name: cleanText(fields.name, 200),
    description: cleanText(fields.description, 5_000),
    image: resolveImage(fields.image || fields.image_url, gateways) ?? inlineSvg(fields.image_data),
    externalUrl: safeLink(fields.external_url),
    ...(isTimeZone(fields.time_zone) && { timeZone: fields.time_zone }),
    ...(place && { place }),
    ...(images.length > 0 && { images }),
    ...(fields.unlisted === true && { isUnlisted: true }),
    attributes: attributes.slice(0, 50).flatMap(parseAttribute),
  };
}

/** `image_data` is an SVG's own text. As a picture's source, it runs no script and loads nothing. */
function inlineSvg(data: unknown): string | undefined {
  if (typeof data !== "string" || data.startsWith("data:")) return safeImage(data);
  const tag = /<svg[\s>][^>]*/.exec(data)?.[0];
  if (!tag) return undefined;
  // A page draws an SVG that has no namespace, and a picture does not.
  const named = /\sxmlns\s*=/.test(tag)
    ? data
    : data.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(named.trim().replace(/\p{Cs}/gu, ""))}`;
}

function parseAttribute(attribute: unknown): TokenMetadata["attributes"] {
  if (!isRecord(attribute) || typeof attribute.value === "object") return [];
  const name = cleanText(attribute.trait_type, 80);
  const value = cleanText(String(attribute.value ?? ""), 200);
  return name && value ? [{ name, value }] : [];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
