import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

/** The five trust models, the registry with its parts, and the contracts that it consults on a sale. */
export default buildModule("Access", (m) => {
  const models = {
    OneTimeModel: m.contract("OneTimeModel"),
    StreamModel: m.contract("StreamModel"),
    StagesModel: m.contract("StagesModel"),
    DepositModel: m.contract("DepositModel"),
    OperatorModel: m.contract("OperatorModel"),
  };
  const Proofs = m.library("Proofs");
  const FeeSync = m.library("FeeSync");
  const Vacating = m.library("Vacating");
  const Sales = m.library("Sales");
  const RoleOptions = m.library("RoleOptions");
  const Invitations = m.library("Invitations");
  const Cover = m.library("Cover");
  const Requests = m.library("Requests", { libraries: { Proofs, FeeSync, Vacating } });

  // Each part names the next, so they are deployed from the last of `Route` to the first.
  const metadata = m.contract("AccessMetadata", [Object.values(models)]);
  const views = m.contract("AccessViews", [metadata], { libraries: { Proofs } });
  const connections = m.contract("ConnectionViews", [views], { libraries: { Proofs } });
  const funds = m.contract("AccessFunds", [connections]);
  const admin = m.contract("AccessAdmin", [funds, models.OneTimeModel, models.StreamModel], {
    libraries: { FeeSync, RoleOptions },
  });
  const AccessInvitations = m.contract("AccessInvitations", [admin]);
  const entries = m.contract("AccessEntries", [AccessInvitations], {
    libraries: { Proofs, Vacating, Requests, Invitations },
  });
  const orders = m.contract("AccessOrders", [entries], { libraries: { FeeSync } });
  const moves = m.contract("AccessMoves", [orders], { libraries: { Proofs } });
  const joins = m.contract("AccessJoins", [moves], {
    libraries: { Proofs, FeeSync, Vacating, Sales, Requests, Invitations, Cover },
  });
  const renewals = m.contract("AccessRenewals", [joins], {
    libraries: { Proofs, FeeSync, Vacating, Invitations, Cover },
  });
  const AccessRegistry = m.contract("AccessRegistry", [renewals], { libraries: { Proofs } });

  return {
    AccessRegistry,
    ...models,
    // Listed so that the app can tell these contracts from the second release's.
    AccessInvitations,
    StayCalendar: m.contract("StayCalendar", [AccessRegistry]),
    DiscountCodes: m.contract("DiscountCodes", [AccessRegistry]),
    Badges: m.contract("Badges", [AccessRegistry]),
  };
});
