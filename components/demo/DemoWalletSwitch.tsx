"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useAccount, useConfig } from "wagmi";
import { connect, disconnect, getConnections } from "wagmi/actions";

import { useWallet } from "@/hooks/chain/useWallet";
import { DEMO_ACCOUNTS, demoWalletId } from "@/lib/demo/accounts";

/** Changes who you are in one step. */
export function DemoWalletSwitch({ className }: { className: string }): ReactNode {
  const wagmi = useConfig();
  const { account, isLoading } = useWallet();
  const { connector: current } = useAccount();
  const selected = DEMO_ACCOUNTS.map(demoWalletId).find((id) => account && id === current?.id);

  const change = useMutation({
    networkMode: "always",
    async mutationFn(id: string) {
      const connector = wagmi.connectors.find((candidate) => candidate.id === id);
      if (!connector) return;
      const others = getConnections(wagmi).filter((other) => other.connector.id !== id);
      await connect(wagmi, { connector });
      for (const other of others) await disconnect(wagmi, { connector: other.connector });
    },
  });

  return (
    <select
      aria-label="Demo wallet"
      className={className}
      disabled={isLoading}
      value={selected ?? ""}
      onChange={(event) => change.mutate(event.target.value)}
    >
      <option value="" disabled>
        Act as…
      </option>
      {DEMO_ACCOUNTS.map((demo) => (
        <option key={demo.name} value={demoWalletId(demo)} title={demo.about}>
          {demo.name}
        </option>
      ))}
    </select>
  );
}
