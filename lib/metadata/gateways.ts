import { PUBLIC_GATEWAYS } from "@/lib/config/appConfig";
import { pathOfLocalPicture } from "@/lib/metadata/pictures";
import { safeImage, safeLink } from "@/lib/text/url";

/** Many collections write `ipfs://ipfs/<id>`. */
const STORED = /^(ipfs|ipns|ar):\/\/(?:ipfs\/)?([\w-][\w.-]*)([/?#].*)?$/i;

/** The https link at which a file can be read. Undefined for anything but https, IPFS or Arweave. */
export function resolveLink(uri: unknown, gateways = PUBLIC_GATEWAYS): string | undefined {
  const [, scheme, id, path = ""] = (typeof uri === "string" && STORED.exec(uri.trim())) || [];
  if (!scheme) return safeLink(uri);
  const kind = scheme.toLowerCase();
  const root = new URL(
    kind === "ar" ? `${gateways.arweave}/${id}` : `${gateways.ipfs}/${kind}/${id}`,
  );
  const link = safeLink(root.href + path);
  // A path with ".." could reach the gateway's other routes.
  return link?.startsWith(root.href) ? link : undefined;
}

/** The same, or an inline picture, or one that a local app stored. */
export function resolveImage(uri: unknown, gateways = PUBLIC_GATEWAYS): string | undefined {
  return resolveLink(uri, gateways) ?? safeImage(uri) ?? pathOfLocalPicture(uri);
}
