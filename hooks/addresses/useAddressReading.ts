import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { useState } from "react";

import { useDebounced } from "@/hooks/browser/useDebounced";
import { useResolveName } from "@/hooks/chain/useAccountName";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import type { ColumnChoice } from "@/lib/addresses/layout";
import type { AddressReading } from "@/lib/addresses/parseAddresses";
import { readAddresses } from "@/lib/addresses/readAddresses";

interface Input {
  /** Stands for the whole input in query keys, which megabytes of text would bloat. */
  key: number;
  source: string | File;
  column?: ColumnChoice;
}

export interface AddressInput {
  source: string | File;
  setSource: (source: string | File) => void;
  setColumn: (column: ColumnChoice) => void;
  /** The latest reading. While `isReading`, it is that of the input before. */
  reading?: AddressReading & { key: number };
  isReading: boolean;
  error?: string;
}

let lastKey = 0;

/** Pasted text or a chosen file, and the addresses in it. */
export function useAddressReading(): AddressInput {
  const { chain } = useAppConfig();
  const resolveName = useResolveName();
  const [input, setInput] = useState<Input>({ key: 0, source: "" });
  const settled = useDebounced(input);
  const { key, source, column } = typeof input.source === "string" ? settled : input;
  const isEmpty = input.source === "";

  const query = useQuery({
    queryKey: ["addresses", key],
    queryFn:
      source === ""
        ? skipToken
        : async () => ({ ...(await readAddresses(source, { column, chain, resolveName })), key }),
    placeholderData: source === "" ? undefined : keepPreviousData,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
  });

  return {
    source: input.source,
    setSource: (next) => setInput({ key: ++lastKey, source: next }),
    setColumn: (next) => setInput({ ...input, key: ++lastKey, column: next }),
    reading: isEmpty ? undefined : query.data,
    isReading: !isEmpty && !query.error && query.data?.key !== input.key,
    error: isEmpty ? undefined : query.error?.message,
  };
}
