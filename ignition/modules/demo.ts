import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

import { ONE_PERCENT } from "@/ignition/modules/hex";
import latchkey from "@/ignition/modules/latchkey";

/** Everything, with tokens that anyone can mint. For the local chain, and for `--mocks`. */
export default buildModule("Demo", (m) => {
  const HexMock = m.contract("HexMock", [8]);
  return {
    ...m.useModule(latchkey),
    DemoDollar: m.contract("DemoDollar"),
    DemoNFT: m.contract("DemoNFT"),
    RewardsToken: m.contract("RewardsToken"),
    HexMock,
    HexTransferable: m.contract("HexTransferable", [HexMock, m.getAccount(0), ONE_PERCENT]),
  };
});
