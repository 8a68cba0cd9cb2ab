import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";

import { IconButton } from "@/components/ui/IconButton";

interface ItemBoxProps {
  /** "Stage 2" */
  title: string;
  /** Leave it out for an item that has to stay. */
  onRemove?: () => void;
  actions?: ReactNode;
  children: ReactNode;
}

/** One entry of a list that is being edited. */
export function ItemBox({ title, onRemove, actions, children }: ItemBoxProps): ReactNode {
  return (
    <div
      role="group"
      aria-label={title}
      className="@container space-y-4 rounded-lg border p-3.5 pt-2"
    >
      <div className="-mr-1.5 mb-1 flex min-h-8 items-center">
        <p className="flex-1 text-[13px] font-medium text-muted">{title}</p>
        {actions}
        {onRemove && (
          <IconButton icon={Trash2} label={`Remove ${title.toLowerCase()}`} onClick={onRemove} />
        )}
      </div>
      {children}
    </div>
  );
}
