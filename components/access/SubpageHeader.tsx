"use client";

import type { ReactNode } from "react";

import { PageHeader } from "@/components/ui/PageHeader";
import { useAccessName } from "@/hooks/access/useAccessName";
import type { Access } from "@/lib/access/types";

/** The title of a page below an access's own, with the way back. */
export function SubpageHeader({ access, title }: { access: Access; title: string }): ReactNode {
  return (
    <PageHeader
      title={title}
      back={{ href: `/access/${access.id}`, label: useAccessName(access) }}
    />
  );
}
