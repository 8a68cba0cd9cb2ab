import { useState } from "react";

import { useDebounced } from "@/hooks/browser/useDebounced";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { askGate } from "@/lib/http/api";
import { type fetchIndex, type IndexParams, toQuery } from "@/lib/indexer/client";

export interface PeopleSearch {
  text: string;
  setText: (text: string) => void;
  /** For an `IndexList` of the access's connections: its `key`, its `params` and its `ask`. */
  key: string;
  params: IndexParams;
  ask: typeof fetchIndex | undefined;
}

/** A search of an access's people: by name, email address and answers once signed in, and by account always. */
export function usePeopleSearch(accessId: bigint): PeopleSearch {
  const [text, setText] = useState("");
  const search = useDebounced(text.trim());
  const isByName =
    useIsSignedIn() &&
    search !== "" &&
    !/^(0x[\da-f]*|(?=.*\d)(?=.*[a-f])[\da-f]{6,})$/i.test(search);

  async function ask<T>(_path: string, all: IndexParams = {}): Promise<T> {
    const query = toQuery({ ...all, name: undefined });
    return (await askGate(`access/${accessId}/search`, "POST", { search, query })) as T;
  }

  return {
    text,
    setText,
    key: search,
    params: isByName ? { name: search } : { search },
    ask: isByName ? ask : undefined,
  };
}
