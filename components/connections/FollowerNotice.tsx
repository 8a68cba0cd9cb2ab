"use client";

import type { ReactNode } from "react";

import { LeaveForm } from "@/components/connections/EndForms";
import type { PanelProps } from "@/components/connections/types";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import type { Connection } from "@/lib/access/connection";
import { roleName } from "@/lib/access/names";
import { isolate } from "@/lib/text/direction";
import { formatTime } from "@/lib/text/format";

/** Says which plan takes over from this one, and offers to end that before it starts. */
export function FollowerNotice({
  follower,
  ...props
}: PanelProps & { follower: Connection }): ReactNode {
  const { access, target, scene } = props;
  const [own, next] = [scene.connection, follower].map(({ role }) =>
    isolate(roleName(access, role)),
  );
  const undo = scene.viewer === "member" && follower.isFungible && (
    <DialogButton
      label="Undo the change"
      description={`This ends ${next}. You keep ${own}, and can renew it again.`}
      size="sm"
    >
      {(close) => (
        <LeaveForm
          target={{ ...target, number: follower.number }}
          scene={{ ...scene, connection: follower }}
          label="Undo the change"
          onDone={close}
        />
      )}
    </DialogButton>
  );
  return (
    <Notice title={`${next} follows on ${formatTime(follower.state.start)}`} action={undo}>
      {own} runs until then, and does not renew.
    </Notice>
  );
}
