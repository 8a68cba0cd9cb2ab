import { heldByModel } from "@/lib/terms/escrow";
import type { MoveOption, Scene } from "@/lib/terms/types";

/** Handing all that is held to the other side. `sequel` says what else follows. */
export function giveUpOption({ connection, viewer, money }: Scene, sequel = ""): MoveOption {
  const held = money(heldByModel(connection));
  const isMember = viewer === "member";
  return {
    move: "giveUp",
    label: isMember ? "Give it to the holder" : "Give it to the member",
    explanation: `The ${held} that is held goes to the ${isMember ? "holder" : "member"} now, and you have no more claim to it. ${sequel}`,
    doneMessage: `You gave up ${held}`,
  };
}
