"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";

import { ModuleAt } from "@/components/modules/ModuleAt";
import { Badge } from "@/components/ui/Badge";
import { MAX_MODULES, type ModuleAttachment } from "@/lib/modules";

interface AttachmentListProps<T> {
  attached: readonly T[];
  actions: (attachment: T) => ReactNode;
}

export function AttachmentList<T extends ModuleAttachment>({
  attached,
  actions,
}: AttachmentListProps<T>): ReactNode {
  return (
    <ul aria-label="Attached modules" className="divide-y rounded-lg border">
      {attached.map((attachment) => (
        <li key={attachment.module} className="flex flex-wrap items-center gap-3 p-3">
          <div className="flex min-w-0 flex-1 basis-56">
            <ModuleAt address={attachment.module} label={attachment.name} />
          </div>
          <div className="flex items-center gap-2 empty:hidden">
            {!attachment.isMutable && (
              <Badge>
                <Lock aria-hidden className="size-3" />
                Attached for good
              </Badge>
            )}
            {actions(attachment)}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function whyFull(attached: readonly ModuleAttachment[]): string | undefined {
  return attached.length < MAX_MODULES
    ? undefined
    : `${MAX_MODULES} modules is the most that can be attached.`;
}
