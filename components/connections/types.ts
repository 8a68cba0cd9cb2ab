import type { Access, ConnectionRef } from "@/lib/access/types";
import type { Deed } from "@/lib/connections/deeds";
import type { FullState } from "@/lib/connections/fullState";
import type { Scene } from "@/lib/terms/types";

/** What each part of a connection's panel works from. */
export interface PanelProps {
  access: Access;
  target: ConnectionRef;
  scene: Scene;
  state: FullState;
  /** Whether the viewer is offered this. */
  can: (deed: Deed) => boolean;
}

export interface FormProps extends PanelProps {
  onDone: () => void;
}

/** A write's name, by which its button finds it after a reload. */
export function writeId(action: string, { accessId, account, number }: ConnectionRef): string {
  return `${action}-${accessId}-${account.toLowerCase()}${number ? `-${number}` : ""}`;
}
