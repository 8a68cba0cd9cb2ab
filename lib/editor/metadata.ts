import { encodeAccessUri } from "@/lib/access/metadata";
import { MAX_URI_BYTES } from "@/lib/access/types";
import { FieldReader } from "@/lib/forms/fieldReader";
import type { Reading } from "@/lib/forms/problems";
import { resolveImage, resolveLink } from "@/lib/metadata/gateways";
import { decodeJsonUri } from "@/lib/metadata/metadata";
import { formatNumber } from "@/lib/text/format";
import { safeLink } from "@/lib/text/url";
import { checkByteLength, cleanText } from "@/lib/text/userText";
import { isTimeZone } from "@/lib/text/zone";

/** An access's name, description and picture, as typed. */
export interface MetadataDraft {
  /** The fields below, a link to a file of the holder's own, or what a wrapped NFT says of itself. */
  source: "fields" | "link" | "nft";
  name: string;
  description: string;
  /** A link, an inline picture, or empty for generated art. */
  image: string;
  externalUrl: string;
  /** For a stay or an event. */
  timeZone?: string;
  place?: string;
  images?: readonly string[];
  isUnlisted?: boolean;
  link: string;
  /** The URI that is being edited. Whatever else it holds is kept. */
  original: string;
}

export const BLANK_METADATA: MetadataDraft = {
  source: "fields",
  name: "",
  description: "",
  image: "",
  externalUrl: "",
  link: "",
  original: "",
};

/** Pages cut off what is longer than these. */
const MAX_LENGTHS = { name: 200, description: 5_000 } as const;
const TEXTS = ["name", "description", "image", "externalUrl"] as const;

const OTHERS = ["timeZone", "place", "images", "isUnlisted"] as const;

export function toMetadataDraft(uri: string): MetadataDraft {
  const json = decodeJsonUri(uri);
  if (!json)
    return { ...BLANK_METADATA, source: uri ? "link" : "fields", link: uri, original: uri };
  const text = (value: unknown): string => (typeof value === "string" ? value : "");
  return {
    ...BLANK_METADATA,
    name: text(json.name),
    description: text(json.description),
    image: text(json.image),
    externalUrl: text(json.external_url),
    ...(isTimeZone(json.time_zone) && { timeZone: json.time_zone }),
    ...(typeof json.place === "string" && { place: json.place }),
    ...(Array.isArray(json.images) && { images: json.images.map(text) }),
    ...(json.unlisted === true && { isUnlisted: true }),
    original: uri,
  };
}

/** How many of the `MAX_URI_BYTES` the fields take. */
function measureMetadata(draft: MetadataDraft): number {
  return new TextEncoder().encode(encodeFields(draft)).length;
}

/** The URI to store. What the holder has not touched is not judged, and stays as it was. */
export function readMetadata(draft: MetadataDraft): Reading<string> {
  const reader = new FieldReader();
  if (draft.source === "nft") return reader.result("");
  if (draft.source === "link") return reader.result(readLink(reader, draft));

  const before = toMetadataDraft(draft.original);
  if (!cleanText(draft.name, MAX_LENGTHS.name)) reader.report("name", "Give it a name.", "missing");
  for (const field of ["name", "description"] as const) {
    const { length } = [...draft[field]];
    if (draft[field] !== before[field] && length > MAX_LENGTHS[field])
      reader.report(
        field,
        `Too long: this has ${count(length)} characters, and the limit is ${count(MAX_LENGTHS[field])}.`,
      );
  }
  if (draft.image !== before.image && draft.image.trim() && !resolveImage(draft.image))
    reader.report("image", NOT_A_FILE);
  if (
    draft.externalUrl !== before.externalUrl &&
    draft.externalUrl.trim() &&
    !safeLink(draft.externalUrl)
  )
    reader.report("externalUrl", NOT_HTTPS);

  const excess = measureMetadata(draft) - MAX_URI_BYTES;
  if (excess > 0) {
    const advice = draft.image
      ? "Shorten the text, or remove or choose again the picture."
      : "Shorten the text.";
    reader.report(
      "description",
      `The text and picture are ${count(excess)} bytes over the ${count(MAX_URI_BYTES)} that can be stored. ${advice}`,
    );
  }
  return reader.result(encodeFields(draft));
}

const NOT_HTTPS = "Use a full link that starts with https://, with no user name in it.";
const NOT_A_FILE =
  "Use a full link that starts with https://, ipfs:// or ar://, with no user name in it.";

function readLink(reader: FieldReader, { link, original }: MetadataDraft): string {
  if (link && link === original) return link;
  const uri = link.trim();
  const tooLong = checkByteLength(uri, MAX_URI_BYTES);
  if (!uri) reader.report("link", "Enter the file's link.", "missing");
  else if (tooLong) reader.report("link", tooLong);
  else if (!resolveLink(uri) && !decodeJsonUri(uri)) reader.report("link", NOT_A_FILE);
  return uri;
}

function encodeFields(draft: MetadataDraft): string {
  const json = decodeJsonUri(draft.original);
  const before = toMetadataDraft(draft.original);
  const changed = TEXTS.filter((field) => draft[field] !== before[field]);
  const others = Object.fromEntries(
    OTHERS.filter((field) => `${draft[field] || ""}` !== `${before[field] || ""}`).map((field) => [
      field,
      draft[field],
    ]),
  );
  if (json && changed.length + Object.keys(others).length === 0) return draft.original;
  const text = (field: (typeof TEXTS)[number]): string =>
    changed.includes(field) ? draft[field].trim() : draft[field];
  return encodeAccessUri(
    {
      name: text("name"),
      description: text("description"),
      image: text("image"),
      externalUrl: text("externalUrl"),
      ...others,
    },
    json,
  );
}

function count(value: number): string {
  return formatNumber(BigInt(value), 0);
}
