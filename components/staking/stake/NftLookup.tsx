"use client";

import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";

import { NftIdField } from "@/components/nfts/NftIdField";
import { Button } from "@/components/ui/Button";
import { readTokenId } from "@/lib/nfts/tokenId";

interface NftLookupProps {
  action: string;
  /** Acts on the id, or resolves to the reason why it can't be used. */
  onLookUp: (id: bigint) => Promise<string | undefined>;
}

/** A field for an NFT's number, with a button that checks it against the chain. */
export function NftLookup({ action, onLookUp }: NftLookupProps): ReactNode {
  const [text, setText] = useState("");
  const lookup = useMutation({
    mutationFn: async (id: bigint | undefined) =>
      id === undefined ? "Enter the NFT's number." : onLookUp(id),
    networkMode: "always",
    onSuccess: (problem) => problem === undefined && setText(""),
  });

  return (
    <form
      className="flex items-start gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        lookup.mutate(readTokenId(text));
      }}
    >
      <NftIdField
        className="flex-1"
        error={lookup.isError ? "We can't reach the network to check it. Try again." : lookup.data}
        value={text}
        onChange={(typed) => {
          setText(typed);
          lookup.reset();
        }}
      />
      <Button type="submit" variant="secondary" className="mt-6.5" busy={lookup.isPending}>
        {action}
      </Button>
    </form>
  );
}
