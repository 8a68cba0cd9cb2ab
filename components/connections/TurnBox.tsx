import { clsx } from "clsx";
import type { ReactNode } from "react";

import type { State } from "@/lib/connections/state";
import type { Scene } from "@/lib/terms/types";
import { viewOf } from "@/lib/terms/views";
import { formatRelative, formatTime } from "@/lib/text/format";

const EITHER = new Intl.ListFormat("en", { type: "disjunction" });

/** Whose move it is, by when, and what happens after that. */
export function TurnBox({ scene, state }: { scene: Scene; state: State }): ReactNode {
  const { connection, now, viewer, name } = scene;
  const { phase, deadline } = connection.turn;
  const { waitingOn } = state;
  const wait = viewOf(connection.terms).wait?.(
    connection.terms,
    { ...connection.state, phase },
    name,
  );
  if (!wait || deadline === undefined || waitingOn.length === 0) return null;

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
