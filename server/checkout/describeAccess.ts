import { getAccess } from "@/lib/access/access";
import { accessTitle } from "@/lib/access/names";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { serves } from "@/lib/policy/policy";
import { cleanText } from "@/lib/text/userText";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getPolicy } from "@/server/policy/policy";

const MAX_DESCRIPTION_LENGTH = 200;

/** An access's title, for the tab of a page below its own. Only metadata held in the URI itself is read. */
export async function describeAccess(id: bigint): Promise<{ title: string; description?: string }> {
  // The page itself tells a missing access from an outage.
  const access = await getAccess(getChainClient(), {
    contracts: getDeployment().contracts,
    accessId: id,
  }).catch(() => undefined);
  const isShown = access && serves(await getPolicy(), { accessId: id, holder: access.holder });
  const metadata = isShown ? decodeMetadata(access.uri) : undefined;
  const description = cleanText(metadata?.description, MAX_DESCRIPTION_LENGTH);
  return { title: accessTitle(id, metadata?.name), ...(description && { description }) };
}
