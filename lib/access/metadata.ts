import { decodeJsonUri } from "@/lib/metadata/metadata";

export interface AccessMetadata {
  name: string;
  description?: string;
  /** An https URL, or an inline picture. */
  image?: string;
  externalUrl?: string;
  /** The place's IANA zone, for a stay or an event. */
  timeZone?: string;
  /** Where it is, in a few public words. */
  place?: string;
  /** More pictures, after `image`. */
  images?: readonly string[];
  /** Keeps it out of the app's lists, search and sitemap. The chain is public all the same. */
  isUnlisted?: boolean;
}

/**
 * A URI that holds the metadata itself, so that an access needs no outside storage.
 * `others` is JSON to keep beside it, such as attributes.
 */
export function encodeAccessUri(
  { name, description, image, externalUrl, timeZone, place, images, isUnlisted }: AccessMetadata,
  others: Record<string, unknown> = {},
): string {
  const json = JSON.stringify({
    ...others,
    name,
    description: description || undefined,
    image: image || undefined,
    external_url: externalUrl || undefined,
    time_zone: timeZone || others.time_zone,
    ...(place !== undefined && { place: place || undefined }),
    ...(images && { images: images.length > 0 ? images : undefined }),
    ...(isUnlisted !== undefined && { unlisted: isUnlisted || undefined }),
  });
  // Each byte costs gas, so this is not base64. With % and # written as JSON escapes, it reads
  // the same whether or not a client percent-decodes it.
  return `data:application/json,${json.replaceAll("%", "\\u0025").replaceAll("#", "\\u0023")}`;
}

/** While connections bind a wrapped NFT, the registry gives a notice that names the usual URI. */
export function skipBoundNotice(accessId: bigint, uri: string): string {
  const { name, content_uri: content } = decodeJsonUri(uri) ?? {};
  return name === `Bound NFT in access #${accessId}` && typeof content === "string" ? content : uri;
}
