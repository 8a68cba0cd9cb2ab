"use client";

import { useState, type ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Detail, Details } from "@/components/ui/Details";
import { Dialog } from "@/components/ui/Dialog";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { BackedToken } from "@/lib/backed/reads";
import { burnBackedToken, transferBackedToken } from "@/lib/backed/writes";
import { formatTime } from "@/lib/text/format";

import { PayToField } from "../addresses/PayToField";
import { TransferForm } from "../nfts/TransferForm";

export function OwnerActions({ token }: { token: BackedToken }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const now = useChainTime() ?? 0n;
  const [open, setOpen] = useState<"transfer" | "burn">();
  const close = (): void => setOpen(undefined);
  const { id, owner, amount, currency, transferableAt, accessors } = token;

  return (
    <>
      <Button variant="secondary" onClick={() => setOpen("transfer")}>
        Transfer
      </Button>
      <Button variant="secondary" onClick={() => setOpen("burn")}>
        Burn
      </Button>
      <Dialog
        open={open === "transfer"}
        onClose={close}
        title={`Transfer backed NFT #${id}`}
        description={
          <>
            Its <Amount value={amount} currency={currency} /> goes with it.
            {accessors.length > 0 && " Every accessor is removed."}
          </>
        }
      >
        <TransferForm
          id={`transfer-backed-${id}`}
          owner={owner}
          blocker={
            transferableAt > now &&
            `After a draw or a new permanent module, transfers wait an hour: until ${formatTime(transferableAt)}.`
          }
          call={(to) => transferBackedToken({ address, id, from: owner, to })}
          onDone={close}
        />
      </Dialog>
      <Dialog
        open={open === "burn"}
        onClose={close}
        title={`Burn backed NFT #${id}`}
        description="This destroys the token for good, and pays out all that it holds."
      >
        <BurnForm token={token} isEarly={token.unlockTime > now} />
      </Dialog>
    </>
  );
}

function BurnForm({ token, isEarly }: { token: BackedToken; isEarly: boolean }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const [text, setText] = useState("");
  const { id, amount, currency, unlockTime } = token;
  const { address: to, problem: unfit } = useRecipient(text, token.owner);

  const problem = isEarly ? `It cannot be burnt until ${formatTime(unlockTime)}.` : unfit;

  return (
    <>
      <Details>
        <Detail strong label={text.trim() ? "They receive" : "You receive"}>
          <Amount value={amount} currency={currency} />
        </Detail>
      </Details>
      <PayToField value={text} onChange={setText} />
      <WriteButton
        id={`burn-${id}`}
        label="Burn and withdraw"
        doneMessage="The token is burnt and its money paid out"
        currency={currency}
        fullWidth
        disabledReason={problem}
        call={to && burnBackedToken({ address, id, to })}
      />
    </>
  );
}
