import { afterFees } from "@/lib/terms/arriving";
import { heldByModel } from "@/lib/terms/escrow";
import type { MoveOption, Scene } from "@/lib/terms/types";

/** Handing all that is held to the other side. `sequel` says what else follows. */
export function giveUpOption(scene: Scene, sequel = ""): MoveOption {
  const { connection, viewer, name, money } = scene;
  const held = heldByModel(connection);
  const [to, note] =
    viewer === "member" ? [name("holder"), afterFees(scene, held)] : [name("member"), ""];
  return {
    move: "giveUp",
    label: `Give it to ${to}`,
    explanation: `The ${money(held)} that is held goes to ${to} now${note}, and you have no more claim to it. ${sequel}`,
    doneMessage: `You gave up ${money(held)}`,
  };
}
