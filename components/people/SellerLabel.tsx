"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Detail, Details } from "@/components/ui/Details";
import { Dialog } from "@/components/ui/Dialog";
import { useAbout } from "@/hooks/people/useAbout";

/** The seller by their name, with their account one click away. */
export function SellerLabel({ access }: TabProps): ReactNode {
  const { seller } = useAbout(access) ?? {};
  const [isOpen, setOpen] = useState(false);
  if (!seller?.name || seller.account !== access.holder)
    return <AddressLabel address={access.holder} className="font-medium text-ink" />;
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        className="link font-medium"
        onClick={() => setOpen(true)}
      >
        <bdi>{seller.name}</bdi>
      </button>
      <Dialog
        open={isOpen}
        onClose={() => setOpen(false)}
        title={seller.name}
        description="They chose this name themselves, and nobody has checked it. Your money goes by the account."
      >
        {isOpen && (
          <Details>
            {seller.contact && (
              <Detail label="Contact">
                <bdi className="wrap-anywhere">{seller.contact}</bdi>
              </Detail>
            )}
            <Detail label="Account">
              <AddressLabel address={access.holder} full />
            </Detail>
          </Details>
        )}
      </Dialog>
    </>
  );
}
