import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

import latchkey from "@/ignition/modules/latchkey";

/** The fee is a fraction times 2^64. */
export const ONE_PERCENT = 2n ** 64n / 100n;

/** Everything, on a network that has HEX. The parameter `token` is its address. */
export default buildModule("Hex", (m) => ({
  ...m.useModule(latchkey),
  HexTransferable: m.contract("HexTransferable", [
    m.getParameter("token"),
    m.getParameter("owner", m.getAccount(0)),
    m.getParameter("fee", ONE_PERCENT),
  ]),
}));
