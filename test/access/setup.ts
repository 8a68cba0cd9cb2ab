import { getAddress, maxUint256, parseEventLogs } from "viem";

import { encodeRole, encodeSettings } from "@/lib/access/codec";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";

import { handleOf, PUBLIC } from "./handle";
import { createStillChain } from "./stillChain";
import { ETH } from "./terms";

export { DAY, HOUR } from "../support/chain";
export { PUBLIC } from "./handle";
export { refused } from "./stillChain";
export * from "./terms";

const MODELS = ["OneTimeModel", "StreamModel", "StagesModel", "DepositModel", "OperatorModel"];
const LIBRARIES = [
  "Proofs",
  "FeeSync",
  "Vacating",
  "Sales",
  "RoleOptions",
  "Requests",
  "Invitations",
  "Cover",
];
export const PARTS = [
  "AccessRenewals",
  "AccessJoins",
  "AccessMoves",
  "AccessOrders",
  "AccessEntries",
  "AccessInvitations",
  "AccessAdmin",
  "AccessFunds",
  "ConnectionViews",
  "AccessViews",
  "AccessMetadata",
];
const PEOPLE = [
  "deployer",
  "holder",
  "alice",
  "bob",
  "carol",
  "agent",
  "taxman",
  "broker",
  "stranger",
];

/** The same contracts as `ignition/modules/access.ts` deploys, in a fraction of the time. */
async function deployRegistry(chain) {
  const at = {};
  const deploy = async (name, ...args) => (at[name] = (await chain.deploy(name, args, at)).address);
  for (const name of [...MODELS, ...LIBRARIES]) await deploy(name);
  const models = MODELS.map((name) => at[name]);
  let next = await deploy("AccessMetadata", models);
  for (const name of PARTS.slice(0, -1).reverse()) {
    next = await deploy(name, next, ...(name === "AccessAdmin" ? models.slice(0, 2) : []));
  }
  await deploy("AccessRegistry", next);
  for (const name of ["StayCalendar", "DiscountCodes", "Badges"])
    await deploy(name, at.AccessRegistry);
  return at;
}

/** A still chain with the registry, named accounts, and ways to make accesses, tokens and modules. */
export async function setUpAccess() {
  const chain = await createStillChain(accessRegistryAbi);
  const contracts = await deployRegistry(chain);
  const registry = chain.contractAt(contracts.AccessRegistry, accessRegistryAbi);
  const people = Object.fromEntries(PEOPLE.map((name, i) => [name, chain.accounts[i]]));
  const { deployer, holder, alice, bob, carol, agent } = people;
  let factory;

  /** An `AccessConfig`, as `mint` and `wrap` take it. */
  const config = ({ roles, settings, modules = [], uri = "" }) => ({
    uri,
    settings: encodeSettings({ ...PUBLIC, ...settings }),
    roles: roles.map((role) => encodeRole(contracts, role)),
    modules: modules.map(({ address }) => ({ name: "", module: address, isMutable: true })),
  });

  /**
   * Mints a public, fungible access from `holder`, or wraps the NFT `wrap: [collection, id]`.
   * Role 1 has `terms` and the fields of `role`; `more` lists other roles. An operator puts up
   * `bond` and accepts, unless `bond` is null.
   */
  async function open(terms, { role, more = [], wrap, bond = 10_000n, ...options } = {}) {
    const roles = [{ id: 1, terms, ...role }, ...more].map((one) => ({ name: "Member", ...one }));
    const made = config({ roles, ...options });
    const receipt = await (wrap
      ? registry.by(holder).wrap(...wrap, made)
      : registry.by(holder).mint(made));
    const id = await registry.read.accessCount();
    const settings = { ...PUBLIC, ...options.settings };
    const access = handleOf({ chain, registry, contracts }, { id, holder, roles, settings });
    if (terms.model === "operator" && bond !== null) {
      const { operator, currency } = terms;
      await registry.by(operator, currency === ETH ? bond : 0n).depositBond(currency, bond);
      await registry.by(operator).acceptTerms(id, 1, (await access.offer()).termsHash, bond);
    }
    return { ...access, receipt };
  }

  /** A token of which the holder, the members and the agent have plenty, all approved. */
  async function deployToken(name = "OddToken", args = name === "OddToken" ? ["USD", 6] : []) {
    const token = await chain.deploy(name, args);
    for (const account of [holder, alice, bob, carol, agent]) {
      await token.by(account).mint(account, 10n ** 40n);
      await token.by(account).approve(registry.address, maxUint256);
    }
    return token;
  }

  async function createModule(name, ...args) {
    factory ??= await chain.deploy("ModuleFactory");
    const { logs } = await factory.by(deployer)[`create${name}`](name, ...args);
    const [created] = parseEventLogs({ abi: factory.abi, eventName: "ModuleCreated", logs });
    return chain.load(name, getAddress(created.args.module));
  }

  const labelled = (fees) => fees.map((fee) => ({ label: "Fee", fee }));
  async function rates(...fees) {
    const created = await createModule("Rates", labelled(fees));
    return { ...created, set: (...next) => created.by(deployer).setFees(labelled(next)) };
  }

  /**
   * Notes what everyone has. The function that it returns gives the changes since it last looked, leaving out
   * zeros: `alice` is her wallet, `aliceCredit` her credit, and `earnings` the access's.
   */
  async function watch(access, currency = access.currency) {
    async function read() {
      const all = { earnings: await access.earnings(currency) };
      for (const name of PEOPLE.slice(1)) {
        all[name] = await chain.balance(currency, people[name]);
        all[`${name}Credit`] = await registry.read.creditOf(people[name], currency);
      }
      return all;
    }
    let before = await read();
    return async () => {
      const [last, after] = [before, await read()];
      before = after;
      const changes = Object.entries(after).map(([name, amount]) => [name, amount - last[name]]);
      return Object.fromEntries(changes.filter(([, change]) => change !== 0n));
    };
  }

  return {
    ...people,
    chain,
    contracts,
    registry,
    config,
    open,
    deployToken,
    rates,
    addressList: (isInclusive, accounts) => createModule("AddressList", isInclusive, accounts),
    watch,
  };
}
