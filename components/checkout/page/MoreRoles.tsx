"use client";

import { useEffect, useState, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { Connection } from "@/lib/access/connection";
import { connectionTitle } from "@/lib/access/names";
import { findRolesWithRoom } from "@/lib/access/seats";
import type { Access } from "@/lib/access/types";
import { supports } from "@/lib/config/features";

/** A member's wish for another connection: beside theirs, or in place of the number `leaving`. */
export interface Addition {
  leaving?: number;
}

interface MoreRolesProps {
  access: Access;
  holdings: readonly Connection[];
  /** Those of them that can be changed to another role. */
  changeable: readonly Connection[];
  onAdd: (addition: Addition) => void;
}

/** Opens the checkout for someone who is a member already. */
export function MoreRoles({ access, holdings, changeable, onAdd }: MoreRolesProps): ReactNode {
  const words = useJobWords();
  const change = `Change ${words.offer}`;
  const isOnPlan = holdings.some(({ status, options }) => status === "open" && options?.plan);
  // A second plan beside the first would be a mistake.
  const roles = findRolesWithRoom(access.roles, holdings).filter(
    ({ options }) => !(isOnPlan && options?.plan),
  );
  const canAdd = supports(useDeployment().contracts, "severalConnections") && roles.length > 0;
  const open = holdings.filter(({ status }) => status === "open");
  const [clicks, setClicks] = useState(0);
  useEffect(() => {
    if (clicks > 0) document.getElementById("join")?.scrollIntoView();
  }, [clicks]);
  function choose(addition: Addition): void {
    onAdd(addition);
    setClicks(clicks + 1);
  }

  if (open.length === 0 || (!canAdd && changeable.length === 0)) return null;
  const ways = [
    canAdd && "You keep what you have.",
    changeable.length > 0 &&
      (isOnPlan
        ? "A dearer plan starts now, less your unused time. A cheaper one starts when your paid time ends."
        : `Changing ${words.offer} leaves one and joins another, in one step.`),
  ];
  return (
    <Card title="Want more, or something else?" description={ways.filter(Boolean).join(" ")}>
      <div className="flex flex-wrap gap-2.5">
        {canAdd && (
          <Button variant="secondary" onClick={() => choose({})}>
            {words.checkout.more}
          </Button>
        )}
        {changeable.map(({ number }) => (
          <Button key={number} variant="secondary" onClick={() => choose({ leaving: number })}>
            {holdings.length > 1 ? `${change} of ${connectionTitle(number, words)}` : change}
          </Button>
        ))}
      </div>
    </Card>
  );
}
