import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

import access from "@/ignition/modules/access";
import backed from "@/ignition/modules/backed";
import modules from "@/ignition/modules/modules";
import staking from "@/ignition/modules/staking";

/** What every network gets. Each result goes into the deployment file under its key. */
export default buildModule("Latchkey", (m) => ({
  ...m.useModule(access),
  ...m.useModule(modules),
  ...m.useModule(staking),
  ...m.useModule(backed),
}));
