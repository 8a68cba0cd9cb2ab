"use client";

import { TimerOff } from "lucide-react";
import { QRCodeSVG } from "qrcode.react";
import { useEffect, useState, type ReactNode } from "react";

import { CopyButton } from "@/components/ui/CopyButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { decodePass } from "@/lib/guard/pass";

/** The bytes in the largest QR code. */
const QR_CAPACITY = 2_953;

interface PassCodeProps {
  pass: string;
  /** How many milliseconds the door's clock is ahead of this device's. */
  clockOffset: number;
  renewal: ReactNode;
}

export function PassCode({ pass, clockOffset, renewal }: PassCodeProps): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(timer);
  }, []);

  const expiresAt = decodePass(pass)?.expiresAt;
  if (!expiresAt)
    return <Notice tone="bad">Your wallet&apos;s signature is too long for a pass.</Notice>;
  const left = Math.ceil(expiresAt - (now + clockOffset) / 1_000);
  if (left <= 0)
    return <EmptyState icon={TimerOff} title="This pass has expired" action={renewal} />;

  return (
    <div className="space-y-3">
      {pass.length <= QR_CAPACITY ? (
        <QRCodeSVG
          value={pass}
          marginSize={4}
          role="img"
          aria-label="Your pass, as a QR code"
          className="mx-auto h-auto w-full max-w-80 rounded-xl border"
        />
      ) : (
        <Notice tone="warn">
          Your wallet&apos;s signature is too long for a QR code. Copy the pass, and send it to the
          door staff.
        </Notice>
      )}
      <div className="flex items-center justify-center gap-1 text-sm text-muted">
        <span role="timer">
          Good for {Math.floor(left / 60)}:{String(left % 60).padStart(2, "0")}
        </span>
        <CopyButton label="Copy the pass as text" text={pass} />
      </div>
    </div>
  );
}
