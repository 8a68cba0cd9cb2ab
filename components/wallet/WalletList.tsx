"use client";

import "@rainbow-me/rainbowkit/styles.css";

import {
  lightTheme,
  RainbowKitProvider,
  useConnectModal,
  type Theme,
} from "@rainbow-me/rainbowkit";
import { useEffect, useRef, type ReactNode } from "react";

const base = lightTheme({ borderRadius: "medium" });

/** RainbowKit in the app's own tokens, which follow light and dark by themselves. */
const theme: Theme = {
  ...base,
  fonts: { body: "var(--font-sans)" },
  colors: {
    ...base.colors,
    accentColor: "var(--color-accent)",
    accentColorForeground: "var(--color-on-accent)",
    actionButtonSecondaryBackground: "var(--color-subtle)",
    closeButton: "var(--color-muted)",
    closeButtonBackground: "var(--color-subtle)",
    generalBorder: "var(--color-line)",
    generalBorderDim: "var(--color-line)",
    menuItemBackground: "var(--color-subtle)",
    modalBackground: "var(--color-surface)",
    modalBorder: "var(--color-line)",
    modalText: "var(--color-ink)",
    modalTextDim: "var(--color-muted)",
    modalTextSecondary: "var(--color-muted)",
    profileForeground: "var(--color-subtle)",
  },
};

/** RainbowKit's list of wallets. It opens each time that `request` goes up. */
export function WalletList({ request }: { request: number }): ReactNode {
  return (
    <RainbowKitProvider
      theme={theme}
      modalSize="compact"
      locale="en-US"
      appInfo={{ appName: "Latchkey" }}
    >
      <Opener request={request} />
    </RainbowKitProvider>
  );
}

function Opener({ request }: { request: number }): null {
  const { openConnectModal } = useConnectModal();
  const answered = useRef(0);
  useEffect(() => {
    if (!openConnectModal || answered.current === request) return;
    answered.current = request;
    // A native dialog would stay on top of the list.
    document
      .querySelectorAll<HTMLDialogElement>("dialog:modal")
      .forEach((dialog) => dialog.close());
    openConnectModal();
  }, [openConnectModal, request]);
  return null;
}
