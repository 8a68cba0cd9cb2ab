"use client";

import type { ComponentProps, ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";
import { useRecipient } from "@/hooks/addresses/useRecipient";

/** An address that is to get money or an NFT. It holds text, which `useRecipient` reads. */
export function RecipientField(props: ComponentProps<typeof AddressField>): ReactNode {
  const { refusal } = useRecipient(props.value);
  return <AddressField {...props} error={props.error || refusal} />;
}
