import { decodeJsonUri } from "@/lib/metadata/metadata";

export interface AccessMetadata {
  name: string;
  description?: string;
  /** An https URL, or an inline picture. */
  image?: string;
  externalUrl?: string;
  /** The place's IANA zone, for a stay or an event. */
  timeZone?: string;
}

/**
 * A URI that holds the metadata itself, so that an access needs no outside storage.
 * `others` is JSON to keep beside it, such as attributes.
 */
export function encodeAccessUri(
  { name, description, image, externalUrl, timeZone }: AccessMetadata,
  others: Record<string, unknown> = {},
): string {
  const json = JSON.stringify({
    ...others,
    name,
    description: description || undefined,
    image: image || undefined,
    external_url: externalUrl || undefined,
    time_zone: timeZone || others.time_zone,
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
