"use client";

import type { ComponentProps, ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useNftCollection } from "@/hooks/nfts/useNftCollection";
import { readAddress } from "@/lib/chain/address";

const OWN_COLLECTIONS = [
  ["DemoNFT", "Demo Keys"],
  ["BackedNFT", "Backed NFTs"],
  ["AccessRegistry", "Access tokens"],
  ["HexTransferable", "HEX stakes"],
] as const;

/** An address field that names the collection, or says that there is none at the address. */
export function CollectionField(props: ComponentProps<typeof AddressField>): ReactNode {
  const { contracts } = useDeployment();
  const { data: found, error } = useNftCollection(readAddress(props.value));
  const suggestions = OWN_COLLECTIONS.flatMap(([key, name]) => {
    const address = contracts[key];
    return address ? [{ name, address }] : [];
  });

  let problem = props.error;
  if (error) problem = "We can't reach the network to check this collection.";
  if (found?.isErc721 === false) {
    problem = "There is no ERC-721 collection at this address on this network.";
  }
  return (
    <AddressField
      {...props}
      suggestions={suggestions}
      error={problem}
      hint={found?.name ? <bdi>{found.name}</bdi> : props.hint}
    />
  );
}
