import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Picture } from "@/components/ui/Picture";
import { useMetadata } from "@/hooks/metadata/useMetadata";

/** An access's pictures, in a row that scrolls. */
export function Gallery({ access }: TabProps): ReactNode {
  const { image, images = [] } = useMetadata(access.uri) ?? {};
  if (images.length === 0) return null;
  return (
    <div
      role="group"
      aria-label="Pictures"
      tabIndex={0}
      className="flex snap-x gap-3 overflow-x-auto rounded-xl pb-2 [scrollbar-width:thin]"
    >
      {[...(image ? [image] : []), ...images].map((src, index, all) => (
        <Picture
          key={index}
          src={src}
          seed={src}
          alt={`Picture ${index + 1} of ${all.length}`}
          className="aspect-3/2 w-5/6 shrink-0 snap-start rounded-xl sm:w-96"
        />
      ))}
    </div>
  );
}
