"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";

import { CollectionField } from "@/components/nfts/CollectionField";
import { IconButton } from "@/components/ui/IconButton";
import { POOL_LIMITS } from "@/lib/staking/pools";

interface CollectionFieldsProps {
  texts: readonly string[];
  onChange: (texts: string[]) => void;
}

/** One address field for each collection that a pool is to take. */
export function CollectionFields({ texts, onChange }: CollectionFieldsProps): ReactNode {
  return (
    <div className="space-y-3">
      {texts.map((text, index) => (
        <div key={index} className="flex items-start gap-2">
          <CollectionField
            label={index === 0 ? "Collection" : `Collection ${index + 1}`}
            hint="The address of an ERC-721 whose NFTs can be staked."
            className="flex-1"
            value={text}
            onChange={(typed) => onChange(texts.with(index, typed))}
          />
          {texts.length > 1 && (
            <IconButton
              icon={X}
              label={`Remove collection ${index + 1}`}
              className="mt-7.5"
              onClick={() => onChange(texts.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      {texts.length < POOL_LIMITS.collections && (
        <button type="button" className="link text-sm" onClick={() => onChange([...texts, ""])}>
          Add another collection
        </button>
      )}
    </div>
  );
}
