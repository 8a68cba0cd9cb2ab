"use client";

import { QRCodeSVG } from "qrcode.react";
import type { ReactNode } from "react";

import { buttonStyle } from "@/components/ui/buttonStyle";
import { CopyButton } from "@/components/ui/CopyButton";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useCurrency } from "@/hooks/money/useCurrency";
import { ETH } from "@/lib/chain/call";
import { toOnrampLink, toPaymentUri, type Wanted } from "@/lib/money/requests";
import { formatAmount } from "@/lib/text/format";

export function MoneyInstructions(wanted: Wanted): ReactNode {
  const { account, currency, amount } = wanted;
  const { chain, onrampUrl, isDemo } = useAppConfig();
  const info = useCurrency(currency).data;
  if (!info) return null;
  const sum = formatAmount(amount, info);
  return (
    <div
      role="group"
      aria-label="Add money"
      className="w-full space-y-4 rounded-lg bg-subtle p-4 text-sm"
    >
      <div className="space-y-1">
        <p className="font-medium">Add {sum}</p>
        <p className="text-muted">
          Send it to your own address, on <strong className="text-ink">{chain.name}</strong> and no
          other network. This page goes on when it arrives.
          {currency === ETH && " The network's fee comes on top."}
        </p>
      </div>
      {onrampUrl && (
        <a
          href={toOnrampLink(onrampUrl, wanted, info.decimals)}
          target="_blank"
          rel="noreferrer"
          className={buttonStyle({ variant: "secondary", fullWidth: true })}
        >
          Buy {sum}
        </a>
      )}
      <QRCodeSVG
        value={toPaymentUri(wanted, chain.id)}
        marginSize={4}
        role="img"
        aria-label={`A request for ${sum}, as a QR code`}
        className="mx-auto size-44 rounded-lg"
      />
      <div className="flex items-center justify-between gap-2">
        <p className="min-w-0 font-mono text-[13px] break-all">{account}</p>
        <CopyButton text={account} label="Copy your address" />
      </div>
      {isDemo && (
        <p className="text-[13px] text-muted">In this demo, the bar at the top gives you money.</p>
      )}
    </div>
  );
}
