import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useState, useSyncExternalStore } from "react";
import type { Address, TransactionReceipt } from "viem";
import { useConfig } from "wagmi";

import { useAppConfig, useChainClient } from "@/hooks/useAppConfig";
import { useServices } from "@/hooks/useServices";
import { useWallet } from "@/hooks/useWallet";
import {
  dismissWrite,
  findWrite,
  owners,
  paysOwnFees,
  startWrite,
  updateWrite,
  writes,
  type WriteRecord,
} from "@/hooks/write/writeStore";
import type { Call } from "@/lib/tx/call";

export interface WriteOptions {
  /** What the person is doing, such as "Join as guest". It names the last step. */
  label: string;
  /** What to say when it has worked, such as "You have joined". */
  doneMessage?: string;
  /** A stable name, such as `join-${accessId}`, by which the button finds its write after a reload. */
  id?: string;
  /** The currency of the amounts in errors, for a call that spends none. */
  currency?: Address;
  /** Runs once the page's figures are fresh, with the last receipt. With an `id`, after a reload too. */
  onSuccess?: (receipt: TransactionReceipt) => void;
}

/** A value, or a function that works it out on the click. What the function throws is shown. */
export type Lazy<T> = T | ((sender: Address) => T | Promise<T>);

export interface Write {
  id: string;
  record: WriteRecord | undefined;
  isBusy: boolean;
  /** Resolves to the receipt, or to undefined once the failure is in `record`. It never throws. */
  send: (call: Lazy<Call>) => Promise<TransactionReceipt | undefined>;
  /** Sends calls in order, long lists in parts. After a failure, a retry skips those that worked. */
  sendAll: (calls: Lazy<readonly Call[]>) => Promise<TransactionReceipt[] | undefined>;
  dismiss: () => void;
}

const NOT_LOADED = "Part of the app could not be loaded. Check your connection and try again.";

const randomId = (): string => Math.random().toString(36).slice(2);

async function resolve<T>(lazy: Lazy<T>, sender: Address): Promise<T> {
  return lazy instanceof Function ? lazy(sender) : lazy;
}

/** The one write path, for React. Show its steps with `<WriteStatus>`, or use `<WriteButton>`. */
export function useWrite({
  label,
  doneMessage,
  currency,
  onSuccess,
  id: name,
}: WriteOptions): Write {
  const { chain, knownTokens, deployment } = useAppConfig();
  const services = useServices();
  const client = useChainClient();
  const queryClient = useQueryClient();
  const wagmi = useConfig();
  const wallet = useWallet();
  const [ownId] = useState(randomId);
  const id = name ?? ownId;
  const record = useSyncExternalStore(
    writes.subscribe,
    () => findWrite(id),
    () => undefined,
  );

  const onResumed = useEffectEvent((receipt: TransactionReceipt) => onSuccess?.(receipt));
  useEffect(() => {
    owners.set(id, { onSuccess: (receipt) => onResumed(receipt) });
    return () => void owners.delete(id);
  }, [id]);

  async function sendAll(calls: Lazy<readonly Call[]>): Promise<TransactionReceipt[] | undefined> {
    if (findWrite(id)?.status === "running") return undefined;
    if (!wallet.account) return void wallet.connect();

    const attempt = randomId();
    const started: WriteRecord = {
      id,
      attempt,
      chainId: chain.id,
      label,
      doneMessage,
      status: "running",
    };
    const signal = startWrite(started);
    // The engine and the error catalogues are not needed until someone writes.
    const engine = await import("@/hooks/write/runWrite").catch(() => undefined);
    if (!engine) return void updateWrite(attempt, { status: "failed", error: NOT_LOADED });

    const relayed = services?.relayer && !paysOwnFees.get() ? deployment.contracts : undefined;
    const run = {
      relayed,
      record: started,
      signal,
      client,
      queryClient,
      wagmi,
      knownTokens,
      currency,
    };
    const receipts = await engine.runWrite(run, (sender) => resolve(calls, sender));
    const last = receipts?.at(-1);
    if (last) onSuccess?.(last);
    return receipts;
  }

  return {
    id,
    record,
    isBusy: record?.status === "running",
    send: async (call) => (await sendAll(async (sender) => [await resolve(call, sender)]))?.[0],
    sendAll,
    dismiss: () => dismissWrite(id),
  };
}
