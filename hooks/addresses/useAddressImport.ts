import { skipToken, useQuery } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useMemo } from "react";
import type { Address, PublicClient } from "viem";

import { useAddressReading, type AddressInput } from "@/hooks/addresses/useAddressReading";
import { useDraft } from "@/hooks/browser/useDraft";
import { useAppConfig, useChainClient } from "@/hooks/config/useAppConfig";
import { useWrite, type Write } from "@/hooks/write/useWrite";
import type { Call } from "@/lib/chain/call";
import { inBatches } from "@/lib/tx/batches";

export interface AddressImportOptions {
  /** Names the target for good, such as `invite-${accessId}-${role}`. Progress is kept under it. */
  id: string;
  /** Starts the button's label: "Add" gives "Add 3 addresses". */
  verb: string;
  doneMessage: string;
  /** The most addresses for one transaction. */
  batchSize: number;
  /** The write for one batch. It must be harmless to send twice. */
  toCall: (accounts: Address[]) => Call;
  /** For each of up to 1,000 accounts, whether the chain shows that it needs no write. */
  findDone: (client: PublicClient, accounts: Address[]) => Promise<readonly boolean[]>;
  /** Those of all the accounts that are likely there by mistake. They are skipped. */
  findFlagged?: (client: PublicClient, accounts: Address[]) => Promise<Address[]>;
  /** Sends the flagged ones after all. */
  sendsFlagged?: boolean;
  onSuccess?: () => void;
}

/** An import of several transactions, kept in the browser from its start to its end. */
interface Job {
  startedAt: number;
  /** Joined by commas. */
  addresses: string;
}

/** The addresses that the chain does not show as done. */
type Survey = Record<"all" | "flagged" | "unflagged", Address[]>;

export interface AddressImportState {
  input: AddressInput;
  write: Write;
  /** Whether an import of several transactions has begun, on this visit or an earlier one. */
  isStarted: boolean;
  total: number;
  /** How many have yet to be sent. Undefined until the chain has answered. */
  left?: number;
  /** Those that `findFlagged` found, among the ones that are not done. */
  flagged: readonly Address[];
  start: () => void;
  /** Forgets a started import. What went through stays on the chain. */
  discard: () => void;
}

const CHECK_SIZE = 1_000;

/** Sends addresses in batches. What is left is always asked of the chain, so any stop can be resumed. */
export function useAddressImport(options: AddressImportOptions): AddressImportState {
  const { id, verb, doneMessage, batchSize, toCall, findDone, onSuccess } = options;
  const { findFlagged, sendsFlagged } = options;
  const { chain } = useAppConfig();
  const client = useChainClient();
  const input = useAddressReading();
  const [job, setJob, clearJob] = useDraft<Job | null>(`import.${chain.id}.${id}`, 1, null);
  const stored = useMemo(() => job?.addresses.split(",") as Address[] | undefined, [job]);
  const addresses = stored ?? input.reading?.addresses ?? [];

  function finish(): void {
    clearJob();
    input.setSource("");
    onSuccess?.();
  }
  const write = useWrite({
    id: `import-${id}`,
    label: `${verb} addresses`,
    doneMessage,
    onSuccess: finish,
  });

  // Only the write path knows whether it takes several transactions, from their estimates.
  const isInParts = write.isBusy && write.record?.batch !== undefined;
  const keepJob = useEffectEvent(() => {
    if (job || addresses.length === 0) return;
    setJob({ startedAt: Date.now(), addresses: addresses.join() });
  });
  useEffect(() => {
    if (isInParts) keepJob();
  }, [isInParts]);

  async function survey(): Promise<Survey> {
    const left: Address[] = [];
    for (const batch of inBatches(addresses, CHECK_SIZE)) {
      const done = await findDone(client, batch);
      left.push(...batch.filter((_, index) => !done[index]));
    }
    const flagged = (await findFlagged?.(client, left)) ?? [];
    const skipped = new Set(flagged);
    return { all: left, flagged, unflagged: left.filter((account) => !skipped.has(account)) };
  }
  const toSend = ({ all, unflagged }: Survey): Address[] => (sendsFlagged ? all : unflagged);

  // Too much to read again on each block, so it is read once for each input and after each attempt.
  const { data: found } = useQuery({
    queryKey: ["importLeft", id, job?.startedAt, input.reading?.key, write.isBusy],
    queryFn: addresses.length > 0 && !write.isBusy ? survey : skipToken,
    staleTime: Infinity,
    gcTime: 0,
  });

  function start(): void {
    void write.sendAll(async () => {
      const batches = inBatches(toSend(await survey()), batchSize);
      if (batches.length === 0) finish();
      return batches.map(toCall);
    });
  }

  function discard(): void {
    write.dismiss();
    clearJob();
  }

  const counts = { total: addresses.length, left: found && toSend(found).length };
  return {
    input,
    write,
    isStarted: job !== null,
    ...counts,
    flagged: found?.flagged ?? [],
    start,
    discard,
  };
}
