import { registryOf } from "@/lib/access/codec";
import { skipBoundNotice } from "@/lib/access/metadata";
import { accessTitle } from "@/lib/access/names";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { cleanText } from "@/lib/text/userText";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";

const MAX_DESCRIPTION_LENGTH = 200;

/** An access's title, for the tab of a page below its own. Only metadata held in the URI itself is read. */
export async function describeAccess(id: bigint): Promise<{ title: string; description?: string }> {
  const registry = registryOf(getDeployment().contracts);
  const uri = await getChainClient()
    .readContract({ ...registry, functionName: "getMetadataUri", args: [id] })
    // The page itself tells a missing access from an outage.
    .catch(() => "");
  const metadata = decodeMetadata(skipBoundNotice(id, uri));
  const description = cleanText(metadata?.description, MAX_DESCRIPTION_LENGTH);
  return { title: accessTitle(id, metadata?.name), ...(description && { description }) };
}
