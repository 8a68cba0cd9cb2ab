import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

/** The five trust models, and the registry with its chain of parts, deployed from the far end. */
export default buildModule("Access", (m) => {
  const models = {
    OneTimeModel: m.contract("OneTimeModel"),
    StreamModel: m.contract("StreamModel"),
    StagesModel: m.contract("StagesModel"),
    DepositModel: m.contract("DepositModel"),
    OperatorModel: m.contract("OperatorModel"),
  };
  const Proofs = m.library("Proofs");
  const libraries = {
    Proofs,
    FeeSchedules: m.library("FeeSchedules"),
    FeeAccounts: m.library("FeeAccounts"),
  };

  const metadata = m.contract("AccessMetadata", [Object.values(models)]);
  const views = m.contract("AccessViews", [metadata], { libraries: { Proofs } });
  const bonds = m.contract("AccessBonds", [views]);
  const admin = m.contract("AccessAdmin", [bonds, models.OneTimeModel, models.StreamModel]);
  // Each link costs a call, so what members use comes first.
  const actions = m.contract("AccessActions", [admin], { libraries });
  return { AccessRegistry: m.contract("AccessRegistry", [actions], { libraries }), ...models };
});
