import { ponder } from "ponder:registry";
import { access, accessRole, accessTerms } from "ponder:schema";
import { zeroAddress } from "viem";

import { storable } from "@/indexer/support/events";
import { toWords } from "@/indexer/support/search";
import { decodeSettings } from "@/lib/access/codec";
import { MAX_URI_BYTES } from "@/lib/access/types";
import { jobOfTerms } from "@/lib/jobs/jobs";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { decodeTerms } from "@/lib/trust/models";
import { getDeployment } from "@/server/config/deployment";

const { contracts } = getDeployment();

ponder.on("AccessRegistry:Transfer", async ({ event, context }) => {
  const { tokenId: id, to: holder } = event.args;
  await context.db
    .insert(access)
    .values({ id, holder, createdAt: event.block.timestamp })
    .onConflictDoUpdate(holder === zeroAddress ? { holder, isListed: false } : { holder });
});

ponder.on("AccessRegistry:SettingsChanged", async ({ event, context }) => {
  const settings = decodeSettings(event.args.settings);
  const isListed = settings.accessibility !== "private";
  await context.db.update(access, { id: event.args.accessId }).set({ settings, isListed });
});

ponder.on("AccessRegistry:MetadataUriChanged", async ({ event, context }) => {
  const { accessId: id, uri } = event.args;
  const { name, description, place, isUnlisted = false } = decodeMetadata(uri) ?? {};
  await context.db.update(access, { id }).set({
    uri: storable(uri, MAX_URI_BYTES),
    name: name ? storable(name) : null,
    words: toWords(name, place, description),
    isUnlisted,
  });
});

ponder.on("AccessRegistry:Wrapped", async ({ event, context }) => {
  const { accessId: id, collection, tokenId } = event.args;
  await context.db.update(access, { id }).set({ collection, tokenId });
});

ponder.on("AccessRegistry:RoleChanged", async ({ event, context }) => {
  const { accessId, role, name, invitationOnly } = event.args;
  const changed = { name: storable(name), invitationOnly };
  await context.db
    .insert(accessRole)
    .values({ accessId, role, ...changed })
    .onConflictDoUpdate(changed);
});

ponder.on("AccessRegistry:TermsPublished", async ({ event, context }) => {
  const { accessId, role, version, terms, proofs } = event.args;
  const { price, rate, deposit, duration, currency, agent } = terms;
  const { model } = decodeTerms(contracts, terms);
  await context.db.insert(accessTerms).values({
    accessId,
    role,
    version,
    currency,
    rate,
    duration: BigInt(duration),
    model,
    job: jobOfTerms({ model }).name,
    terms: { ...terms, price: `${price}`, rate: `${rate}`, deposit: `${deposit}` },
    agent: agent === zeroAddress ? null : agent,
    proofCount: proofs.list.length,
  });
  await context.db.update(accessRole, { accessId, role }).set({ version, isRetired: false });
});

ponder.on("AccessRegistry:RoleRetired", async ({ event, context }) => {
  const { accessId, role } = event.args;
  await context.db.update(accessRole, { accessId, role }).set({ isRetired: true });
});
