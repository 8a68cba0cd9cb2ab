import { skipToken, useQuery } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import { type Address, checksumAddress } from "viem";

/** The names that people have typed for themselves, where a page may know them. */
export interface NameBook {
  /** Tells one book's answers from another's. */
  key: readonly unknown[];
  /** Empty for someone who has given none. */
  lookUp: (account: Address) => Promise<string>;
}

export const Names = createContext<NameBook | undefined>(undefined);

/** Anyone can type any name, so show the address beside it. */
export function useGivenName(address: Address): string | undefined {
  const book = useContext(Names);
  const account = checksumAddress(address);
  const { data } = useQuery({
    queryKey: [...(book?.key ?? ["noNames"]), account],
    queryFn: book ? () => book.lookUp(account) : skipToken,
    staleTime: 30_000,
  });
  return data || undefined;
}
