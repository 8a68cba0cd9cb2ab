import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

export default buildModule("Modules", (m) => ({ ModuleFactory: m.contract("ModuleFactory") }));
