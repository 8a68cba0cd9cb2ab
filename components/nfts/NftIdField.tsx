"use client";

import type { ComponentProps, ReactNode } from "react";

import { TextField } from "@/components/ui/TextField";
import { readTokenId } from "@/lib/nfts/tokenId";

/** Holds text. Read it with `readTokenId`. */
export function NftIdField(props: Omit<ComponentProps<typeof TextField>, "label">): ReactNode {
  const isWrong = props.value.trim() !== "" && readTokenId(props.value) === undefined;
  return (
    <TextField
      label="NFT number"
      inputMode="numeric"
      {...props}
      error={isWrong ? "Use the NFT's whole number, such as 7." : props.error}
    />
  );
}
