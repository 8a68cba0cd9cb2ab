"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { nameOf } from "@/components/modules/describe";
import { ModuleLine } from "@/components/modules/ModuleLine";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Skeleton } from "@/components/ui/Skeleton";
import { useModuleInfo } from "@/hooks/modules/useModuleInfo";
import { MAX_MODULE_NAME_BYTES } from "@/lib/modules";
import { cleanText } from "@/lib/text/userText";

/** The module at an address, with a link to its page. `label` is a host's own name for it. */
export function ModuleAt({ address, label }: { address: Address; label?: string }): ReactNode {
  const { data: info, isPending, errorUpdateCount } = useModuleInfo(address);
  if (isPending && errorUpdateCount === 0) return <Skeleton className="h-10 flex-1 rounded-lg" />;

  const shownLabel = cleanText(label, MAX_MODULE_NAME_BYTES);
  if (!info) {
    return (
      <span className="min-w-0 flex-1 text-sm">
        <span className="block font-medium">{shownLabel ?? "Module"}</span>
        <span className="text-[13px] text-muted">
          <AddressLabel address={address} />{" "}
          {info === null ? "doesn't answer as a module." : "couldn't be loaded."}
        </span>
      </span>
    );
  }

  const title = (
    <>
      {shownLabel && shownLabel !== nameOf(info) && `${shownLabel}: `}
      <Link href={`/modules/${address}`} className="link">
        {nameOf(info)}
      </Link>
    </>
  );
  return <ModuleLine module={info} title={title} />;
}
