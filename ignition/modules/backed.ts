import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

export default buildModule("Backed", (m) => ({
  BackedNFT: m.contract("BackedNFT", [m.contract("BackedRenderer")]),
}));
