"use client";

import type { ReactNode } from "react";

import { RoleCard } from "@/components/terms/RoleCard";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { Picture } from "@/components/ui/Picture";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { encodeAccessUri } from "@/lib/access/metadata";
import type { RoleConfig } from "@/lib/access/types";
import type { AccessDraft } from "@/lib/create/access";
import { getFeesOfModules } from "@/lib/modules/inspect";

interface DraftPreviewProps {
  draft: AccessDraft;
  /** The role that is being edited, once it is complete. */
  role: RoleConfig | undefined;
  nftUri: string | undefined;
  seed: string;
}

/** The access as a member will see it, with the fees of its modules. */
export function DraftPreview({ draft, role, nftUri, seed }: DraftPreviewProps): ReactNode {
  const { buyer } = useJobWords();
  const { metadata, settings, modules } = draft;
  const factory = useDeployment().contracts.ModuleFactory;
  const link = useDebounced(metadata.link);
  const uris = { fields: encodeAccessUri(metadata), link, nft: nftUri };
  const { name, description, image } = useMetadata(uris[metadata.source]) ?? {};
  const { data: fees } = useChainRead(["moduleFees", modules], (client) =>
    getFeesOfModules(client, { modules, factory }),
  );

  return (
    <section
      aria-label="Preview"
      // It scrolls by itself when it is taller than the window, so the keyboard must reach it.
      tabIndex={0}
      className="min-w-0 space-y-3 rounded-2xl bg-subtle p-3 lg:sticky lg:top-6 lg:row-span-2 lg:max-h-[calc(100dvh-3rem)] lg:overflow-y-auto"
    >
      <h2 className="px-1 pt-1 text-sm font-medium text-muted">What {buyer}s will see</h2>
      <Card flush>
        <Picture src={image} seed={seed} className="aspect-3/1 w-full" />
        <div className="space-y-1.5 p-4 sm:px-6">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <p className="min-w-0 text-lg font-semibold tracking-tight">{name ?? "Your access"}</p>
            {settings.accessibility === "protected" && <Badge>By approval</Badge>}
            {settings.accessibility === "private" && <Badge tone="warn">Sales are closed</Badge>}
          </div>
          {description && (
            <p className="line-clamp-4 text-sm whitespace-pre-line text-muted">{description}</p>
          )}
        </div>
      </Card>
      {role ? (
        <RoleCard role={role} isFungible={settings.fungibleConnections} fees={fees} />
      ) : (
        <p className="rounded-xl border border-dashed border-line-strong p-6 text-center text-sm text-muted">
          Fill in the details to see your terms in a {buyer}&apos;s words.
        </p>
      )}
    </section>
  );
}
