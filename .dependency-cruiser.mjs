// Who may import whom. docs/architecture.md explains the layers and the tiers.

/** Lowest first. A subject imports only those before it, in any layer, so none is in a circle. */
const TIERS = {
  basics: `generated text jsx browser config log chain money csv tx errors metadata http db policy indexer health
    ui safe relay passkeys wallet write addresses nfts`,
  protocol: "trust modules access sales guard staking backed hex",
  features: `forms terms session moderation visitors team uploads notices people content posts questions door
    threads webhooks discounts site invitations receipts signin connections exports demo`,
  jobs: "stays events subscriptions projects general",
  list: "jobs",
  pages: "shell editor desk browse create checkout manage me api",
};

const split = (names) => names.split(/\s+/);
const SUBJECTS = Object.values(TIERS).flatMap(split);
const JOBS = split(TIERS.jobs);
const LAYERS = "^(?:lib|server|hooks|components)/";
const within = (subjects) => `${LAYERS}(?:${subjects.join("|")})/`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });
const AT_RUN_TIME = { dependencyTypesNot: ["type-only"] };

const layers = [
  forbid(
    "lib-is-lowest",
    { path: "^lib/" },
    { path: ["^(app|components|hooks|server|worker|indexer)/", "node_modules/(react|wagmi)/"] },
  ),
  forbid("hooks-are-below-components", { path: "^hooks/" }, { path: "^(app|components)/" }),
  forbid("components-are-below-app", { path: "^components/" }, { path: "^app/" }),
  forbid(
    "servers-draw-nothing",
    { path: "^(server|worker|indexer)/" },
    { path: "^(app|components|hooks)/" },
  ),
  forbid("server-is-below-followers", { path: "^server/" }, { path: "^(worker|indexer)/" }),
  forbid(
    "browser-takes-only-types",
    { path: "^(components|hooks|lib)/", pathNot: "/schemas\\.ts$" },
    { path: ["^(server|worker|indexer)/", "/schemas\\.ts$"], ...AT_RUN_TIME },
  ),
];

const tiers = [
  forbid("subject-has-no-tier", {}, { path: LAYERS, pathNot: within(SUBJECTS) }),
  ...SUBJECTS.slice(0, -1).map((subject, place) =>
    forbid(
      `${subject}-imports-from-above`,
      { path: within([subject]) },
      { path: within(SUBJECTS.slice(place + 1)), pathNot: within(JOBS) },
    ),
  ),
  // A job's own addresses, such as /access/1/tickets, are files in `app`.
  ...JOBS.map((job) =>
    forbid(
      `only-the-list-names-${job}`,
      { path: [LAYERS, "^(worker|indexer)/"], pathNot: within([job, "jobs"]) },
      { path: within([job]) },
    ),
  ),
];

const config = {
  forbidden: [...layers, ...tiers, forbid("no-circle", {}, { circular: true })],
  options: {
    doNotFollow: { path: "node_modules" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};

export default config;
