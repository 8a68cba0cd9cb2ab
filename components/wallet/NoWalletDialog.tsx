"use client";

import { useState, type ReactNode } from "react";

import { PasskeyButtons } from "@/components/passkeys/PasskeyButtons";
import { buttonStyle } from "@/components/ui/buttonStyle";
import { CopyButton } from "@/components/ui/CopyButton";
import { Dialog } from "@/components/ui/Dialog";
import { getWalletLinks } from "@/lib/browser/walletLinks";

/** For a browser that has no wallet and can reach none, as on a phone without WalletConnect. */
export function NoWalletDialog(): ReactNode {
  const [isOpen, setOpen] = useState(true);
  return (
    <Dialog
      open={isOpen}
      onClose={() => setOpen(false)}
      title="Open this page in your wallet"
      description="This browser has no wallet. On a phone, go on in your wallet's app."
    >
      <PasskeyButtons onDone={() => setOpen(false)} />
      <ul className="space-y-2">
        {getWalletLinks(new URL(location.href)).map(({ name, href }) => (
          <li key={name}>
            <a href={href} className={buttonStyle({ variant: "secondary", fullWidth: true })}>
              Open in {name}
            </a>
          </li>
        ))}
      </ul>
      <div className="flex items-center justify-between gap-3 text-sm text-muted">
        For another wallet, copy this page&apos;s link into its browser.
        <CopyButton text={location.href} label="Copy this page's link" />
      </div>
      <p className="text-sm text-muted">
        On a computer, add a wallet&apos;s extension to your browser, and reload.
      </p>
    </Dialog>
  );
}
