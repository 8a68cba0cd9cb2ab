import { clsx } from "clsx";
import type { ReactNode } from "react";

import type { Scene } from "@/lib/terms/types";
import { viewOf } from "@/lib/terms/views";
import { formatRelative, formatTime } from "@/lib/text/format";

const EITHER = new Intl.ListFormat("en", { type: "disjunction" });

/** Whose move it is, by when, and what happens after that. */
export function TurnBox({ scene }: { scene: Scene }): ReactNode {
  const { connection, now, viewer, name } = scene;
  const { terms, turn, state } = connection;
  const { waitingOn, deadline, opensAt, phase } = turn;
  const wait = viewOf(terms).wait?.(terms, { phase, step: state.step, held: state.held }, name);
  if (!wait || deadline === undefined || now < opensAt) return null;

  const isMine = viewer !== undefined && waitingOn.includes(viewer);
  return (
    <div className={clsx("rounded-lg p-4 text-sm", isMine ? "bg-accent-soft" : "bg-subtle")}>
      <p className="font-semibold">
        {isMine
          ? `Your move: ${wait.task}`
          : `Waiting for ${EITHER.format(waitingOn.map(name))} to ${wait.task}`}
      </p>
      <p className="mt-1">
        The deadline is {formatTime(deadline)}, {formatRelative(deadline, now)}. After that,{" "}
        {wait.onSilence}.
      </p>
    </div>
  );
}
