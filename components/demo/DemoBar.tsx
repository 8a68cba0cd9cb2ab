"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import Link from "next/link";
import { useState, type ReactNode } from "react";

import { DemoWalletSwitch } from "@/components/demo/DemoWalletSwitch";
import { Time } from "@/components/ui/Time";
import { refreshAll } from "@/hooks/chain/queryClient";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useDeployment } from "@/hooks/config/useDeployment";
import { DAY, HOUR } from "@/lib/text/format";

type Tool = (tools: typeof import("@/lib/demo/tools")) => Promise<void>;

const SKIPS = [
  ["an hour", HOUR],
  ["a day", DAY],
  ["30 days", 30n * DAY],
] as const;

const BUTTON =
  "h-7 rounded-md border bg-surface px-2 font-medium whitespace-nowrap text-ink hover:border-line-strong disabled:opacity-60";

/** The local demo's controls: who you are, free money and the clock. No other chain loads them. */
export function DemoBar(): ReactNode {
  const client = useChainClient();
  const queryClient = useQueryClient();
  const { contracts } = useDeployment();
  const { account, connect } = useWallet();
  const [isOpen, setOpen] = useState(false);
  const tool = useMutation({
    networkMode: "always",
    async mutationFn({ run }: { run: Tool; done: string }) {
      await run(await import("@/lib/demo/tools"));
      await refreshAll(queryClient);
    },
  });

  function fund(): void {
    if (!account) return connect();
    const run: Tool = ({ drip }) => drip(client, account, contracts.DemoDollar);
    tool.mutate({ run, done: "Added 10 ETH and 1,000 USD" });
  }

  return (
    <section aria-label="Demo controls" className="border-b bg-subtle text-[13px] text-muted">
      <div className="page-width flex flex-wrap items-center gap-x-3 gap-y-2 py-1.5">
        <span className="font-semibold text-ink">Demo</span>
        <DemoWalletSwitch className={BUTTON} />
        <button
          type="button"
          aria-expanded={isOpen}
          className={`${BUTTON} ml-auto md:hidden`}
          onClick={() => setOpen(!isOpen)}
        >
          Tools
        </button>
        <div
          className={`${isOpen ? "flex" : "hidden"} w-full flex-wrap items-center gap-x-3 gap-y-2 md:flex md:w-auto md:flex-1`}
        >
          <button type="button" className={BUTTON} disabled={tool.isPending} onClick={fund}>
            Get test money
          </button>
          <Link href="/mailbox" prefetch={false} className={`${BUTTON} flex items-center`}>
            Mailbox
          </Link>
          <span role="status" className="mr-auto">
            {tool.isSuccess && tool.variables.done}
            {tool.isError && <span className="text-bad">The local chain didn&apos;t answer</span>}
          </span>
          <Clock />
          <span className="flex items-center gap-1.5">
            Skip
            {SKIPS.map(([label, seconds]) => (
              <button
                key={label}
                type="button"
                aria-label={`Skip ahead ${label}`}
                className={BUTTON}
                disabled={tool.isPending}
                onClick={() =>
                  tool.mutate({
                    run: ({ skipAhead }) => skipAhead(client, seconds),
                    done: `Skipped ${label}`,
                  })
                }
              >
                {label}
              </button>
            ))}
          </span>
        </div>
      </div>
    </section>
  );
}

function Clock(): ReactNode {
  const now = useChainTime();
  return now !== undefined && <Time value={now} />;
}
