import { useEffect, useEffectEvent, useState, useSyncExternalStore } from "react";
import type { Address, TransactionReceipt } from "viem";

import { useWallet } from "@/hooks/chain/useWallet";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useServices } from "@/hooks/health/useServices";
import { beginWrite, randomId } from "@/hooks/write/beginWrite";
import { useTab } from "@/hooks/write/useTab";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import { dismissWrite, findWrite, owners, paysOwnFees, writes } from "@/hooks/write/writeStore";
import type { Call } from "@/lib/chain/call";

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
  const { deployment } = useAppConfig();
  const services = useServices();
  const tab = useTab();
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
    if (!wallet.account) return void wallet.connect();

    const relayed = services?.relayer && !paysOwnFees.get() ? deployment.contracts : undefined;
    const write = { id, label, doneMessage, currency, relayed, account: wallet.account };
    const receipts = await beginWrite(tab, write, (sender) => resolve(calls, sender));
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
