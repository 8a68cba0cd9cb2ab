import { useDebounced } from "@/hooks/browser/useDebounced";
import { useWallet } from "@/hooks/chain/useWallet";
import { useIndex } from "@/hooks/indexer/useIndex";
import { useCreatedModules } from "@/hooks/modules/useCreatedModules";
import { useModuleInfo } from "@/hooks/modules/useModuleInfo";
import { parseAddress, readAddress } from "@/lib/chain/address";
import type { Page } from "@/lib/indexer/page";
import { MAX_MODULE_NAME_BYTES, type CustomModuleInfo, type ModuleSummary } from "@/lib/modules";
import { matchesSearch } from "@/lib/text/search";

export interface ModuleSearch {
  found: readonly (ModuleSummary | CustomModuleInfo)[];
  /** Whether the text was taken for an address rather than a name. */
  isAddress: boolean;
  isLoading: boolean;
  /** If so, a name is looked for only among the modules that the account created. */
  isIndexDown: boolean;
  error?: string;
}

const MEANT_AS_ADDRESS = /^0x[0-9a-f]{8}/i;

/** The modules that a typed name or address stands for. An address is read from the chain. */
export function useModuleSearch(typed: string, kind?: ModuleSummary["kind"]): ModuleSearch {
  const { account } = useWallet();
  const text = typed.trim();
  const isAddress = MEANT_AS_ADDRESS.test(text);
  const settled = useDebounced(text);
  const search = settled.slice(0, MAX_MODULE_NAME_BYTES);

  const byAddress = useModuleInfo(readAddress(text));
  const byName = useIndex<Page<ModuleSummary>>(
    !isAddress && "modules",
    { search, kind, favor: account },
    { keepPrevious: true },
  );
  const isIndexDown = !isAddress && byName.errorUpdatedAt > byName.dataUpdatedAt;
  const created = useCreatedModules(isIndexDown ? account : undefined);

  if (isAddress) {
    const parsed = parseAddress(text);
    let error = parsed.status === "invalid" ? parsed.message : undefined;
    if (byAddress.data === null) error = "There is no module at this address on this network.";
    if (byAddress.error) error = "We can't reach the network to check this address.";
    const found = byAddress.data ? [byAddress.data] : [];
    return { found, isAddress, isIndexDown, error, isLoading: byAddress.isLoading };
  }

  const candidates = (isIndexDown ? created.data : byName.data?.items) ?? [];
  return {
    // Also hides the answer to an earlier search while the next is on its way.
    found: candidates.filter(({ name }) => matchesSearch(name, text)),
    isAddress,
    isIndexDown,
    isLoading: isIndexDown
      ? created.isLoading
      : byName.isPending || byName.isPlaceholderData || settled !== text,
  };
}
