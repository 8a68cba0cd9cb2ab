import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

export default buildModule("Staking", (m) => ({
  StakingPoolFactory: m.contract("StakingPoolFactory"),
}));
