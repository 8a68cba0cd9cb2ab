import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import type { CheckIn } from "@/lib/door/schemas";

export function LetInBy({
  doorkeeper,
  doorkeeperName,
}: Pick<CheckIn, "doorkeeper" | "doorkeeperName">): ReactNode {
  if (!doorkeeper) return <>Who let them in was not recorded</>;
  return (
    <>
      Let in by{" "}
      {doorkeeperName ? (
        <bdi>{doorkeeperName}</bdi>
      ) : (
        <AddressLabel address={doorkeeper} copy={false} />
      )}
    </>
  );
}
