import { getAddress, isAddress, parseEther, zeroAddress, type Address, type Hex } from "viem";
import { z } from "zod";

import { PUBLIC_GATEWAYS, type Gateways } from "@/lib/config/appConfig";

export const DEMO_CHAIN_ID = 31337;

export interface Settings {
  chainId: number;
  /** For a chain that viem does not know. */
  chainName?: string;
  /** The symbol of the chain's own coin, for a chain that viem does not know. */
  currencySymbol?: string;
  /** ERC-20s to offer, beside USDC and the deployment's own. */
  tokens: Address[];
  /** For the server. It may hold a key, so it never reaches the browser. */
  rpcUrl: string;
  /** For the browser. */
  publicRpcUrl: string;
  /** The indexer and the worker make many calls, so they may have a key of their own. By default, `rpcUrl`. */
  indexerRpcUrl: string;
  /** How often the indexer asks for the latest block, unless that is too seldom for the chain. */
  indexerPollSeconds: number;
  indexerUrl: string;
  deploymentFile: string;
  /** PostgreSQL. Without it, the databases are embedded ones in `dataDir`. */
  databaseUrl?: string;
  /** The indexer needs sessions of its own, which a pooler does not give. By default, `databaseUrl`. */
  indexerDatabaseUrl?: string;
  dataDir: string;
  sessionSecret: string;
  /** Where people open the app, such as `https://latchkey.example`. */
  appOrigin: string;
  /** How many proxies of our own stand before the app, each adding to `X-Forwarded-For`. */
  trustedProxies: number;
  /** Multiplies every rate limit. */
  rateLimitFactor: number;
  /** The bytes of messages, files and pictures that the database may hold. */
  storageLimit: number;
  /** For the browser: an RPC of Ethereum, where names are. By default, `publicRpcUrl` on Ethereum itself. */
  ensRpcUrl?: string;
  walletConnectProjectId?: string;
  explorerUrl?: string;
  gateways: Gateways;
  /** With no mail server, only the demo sends mail: to a page of its own. */
  mail: { smtpUrl?: string; from: string };
  /** The key that pays for gas, and the most of its ETH that it may spend in a day. */
  relayer?: { privateKey: Hex; dailyBudget: bigint };
  /** Hosts that a webhook may name though they are private, or not https. */
  webhookAllowHosts: string[];
  /** The worker announces a block's events once this many blocks have followed it. By default, it goes by the chain's pace. */
  workerConfirmations?: number;
  /** If any are named, only their accesses are served, and only they can have invitations mailed. */
  sellers: Address[];
  /** They can hide an access, a pool or a backed NFT, and read visitors' reports. */
  admins: Address[];
  /** Where money can be bought. `{address}` and `{amount}` are filled in. */
  onrampUrl?: string;
  termsUrl?: string;
  privacyUrl?: string;
  /** With none, there are no metrics. */
  metricsToken?: string;
  /** True only when `npm start`, `npm run dev` or `npm test` launched the app on its own chain. */
  isDemo: boolean;
}

export type Environment = Record<string, string | undefined>;

class SettingsError extends Error {
  override name = "SettingsError";

  constructor(readonly problems: readonly string[]) {
    super(["Some settings are missing or wrong:", ...problems].join("\n  "));
  }
}

const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http:// or https:// URL" });
const baseUrl = httpUrl.transform((url) => url.replace(/\/+$/, ""));
const postgresUrl = z.string().regex(/^postgres(ql)?:\/\//, "must be a postgres:// URL");

const origin = httpUrl
  .transform((url) => new URL(url))
  .refine((url) => url.href === `${url.origin}/`, "must have no path, query or password")
  .transform((url) => url.origin);

/** Pages load pictures over https only. Providers give the address with `/ipfs/` or without. */
const gateway = z
  .url({ protocol: /^https$/, error: "must be an https:// URL" })
  .refine((url) => !/[?#@]/.test(url), "must have no query or password")
  .transform((url) => url.replace(/(\/ipfs)?\/*$/, ""));

const SECRET_ADVICE = "must be at least 32 random characters: try `openssl rand -hex 32`";
const secret = z
  .string(SECRET_ADVICE)
  .refine((text) => text.length >= 32 && new Set(text).size >= 10, SECRET_ADVICE);

const list = z.string().transform((text) => text.split(/[\s,;]+/).filter(Boolean));

const addresses = list
  .refine(
    (all) => all.every((one) => isAddress(one) && one !== zeroAddress),
    "must be addresses with commas between them, each in lower case or with a right checksum",
  )
  .transform((all) => all.map((one) => getAddress(one)));

const CHAIN_ID_ADVICE = "must be a whole number above 0, such as 8453 for Base";

const schema = z.object({
  CHAIN_ID: z
    .string(CHAIN_ID_ADVICE)
    .regex(/^[1-9]\d{0,14}$/, CHAIN_ID_ADVICE)
    .transform(Number),
  CHAIN_NAME: z.string().optional(),
  CURRENCY_SYMBOL: z.string().optional(),
  TOKENS: addresses.default([]),
  RPC_URL: httpUrl,
  PUBLIC_RPC_URL: httpUrl,
  INDEXER_RPC_URL: httpUrl.optional(),
  INDEXER_POLL_SECONDS: z
    .string()
    .refine((text) => Number(text) >= 0.1 && Number(text) <= 60, "must be a number from 0.1 to 60")
    .transform(Number)
    .optional(),
  INDEXER_URL: baseUrl.default("http://127.0.0.1:42069"),
  DEPLOYMENT_FILE: z.string().optional(),
  DATABASE_URL: postgresUrl.optional(),
  INDEXER_DATABASE_URL: postgresUrl.optional(),
  DATA_DIR: z.string().optional(),
  SESSION_SECRET: secret,
  APP_ORIGIN: origin,
  TRUSTED_PROXIES: z
    .string()
    .regex(/^\d$/, "must be the number of proxies before the app, from 0 to 9")
    .transform(Number)
    .optional(),
  RATE_LIMIT_FACTOR: z
    .string()
    .regex(/^(?=.*[1-9])\d{1,6}(\.\d{1,6})?$/, "must be a number above 0, such as 0.5 or 10")
    .transform(Number)
    .default(1),
  STORAGE_LIMIT_MB: z
    .string()
    .regex(
      /^(?=.*[1-9])\d{1,9}(\.\d{1,6})?$/,
      "must be a number of megabytes above 0, such as 10000",
    )
    .transform(Number)
    .default(10_000),
  ENS_RPC_URL: httpUrl.optional(),
  WALLETCONNECT_PROJECT_ID: z.string().optional(),
  EXPLORER_URL: baseUrl.optional(),
  IPFS_GATEWAY: gateway.default(PUBLIC_GATEWAYS.ipfs),
  ARWEAVE_GATEWAY: gateway.default(PUBLIC_GATEWAYS.arweave),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must be an smtp:// or smtps:// URL" }).optional(),
  MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
      "must be an address, such as Latchkey <notices@example.org>",
    )
    .optional(),
  RELAYER_PRIVATE_KEY: z
    .string()
    .regex(/^(0x)?(?!0{64})[\da-f]{64}$/i, "must be 64 hexadecimal digits")
    .transform((key): Hex => `0x${key.slice(-64)}`)
    .optional(),
  RELAYER_DAILY_BUDGET: z
    .string()
    .regex(/^\d{1,9}(\.\d{1,18})?$/, "must be an amount of ETH, such as 0.1")
    .default("0.1")
    .transform((text) => parseEther(text)),
  WEBHOOK_ALLOW_HOSTS: list.default([]),
  WORKER_CONFIRMATIONS: z
    .string()
    .regex(/^\d{1,4}$/, "must be a number of blocks, such as 12")
    .transform(Number)
    .optional(),
  SELLERS: addresses.default([]),
  ADMINS: addresses.default([]),
  ONRAMP_URL: httpUrl.optional(),
  TERMS_URL: httpUrl.optional(),
  PRIVACY_URL: httpUrl.optional(),
  METRICS_TOKEN: z.string().optional(),
  LATCHKEY_DEMO: z.string().optional(),
});

/** The environment variables that `parseSettings` reads. */
export const SETTING_NAMES = schema.keyof().options;

/** Names every problem at once. It never repeats a value, since several are secret. */
export function parseSettings(environment: Environment): Settings {
  const given: Environment = Object.fromEntries(
    SETTING_NAMES.map((name) => [name, environment[name]?.trim() || undefined]),
  );
  const { data, error } = schema.safeParse(given);
  if (error) {
    throw new SettingsError(
      error.issues.map(({ path, message }) => {
        const name = String(path[0]);
        return given[name] ? `${name} ${message}.` : `${name} is not set. It ${message}.`;
      }),
    );
  }
  return {
    chainId: data.CHAIN_ID,
    chainName: data.CHAIN_NAME,
    currencySymbol: data.CURRENCY_SYMBOL,
    tokens: data.TOKENS,
    rpcUrl: data.RPC_URL,
    publicRpcUrl: data.PUBLIC_RPC_URL,
    indexerRpcUrl: data.INDEXER_RPC_URL ?? data.RPC_URL,
    indexerPollSeconds: data.INDEXER_POLL_SECONDS ?? (data.CHAIN_ID === DEMO_CHAIN_ID ? 0.5 : 4),
    indexerUrl: data.INDEXER_URL,
    deploymentFile: data.DEPLOYMENT_FILE ?? `deployments/${data.CHAIN_ID}.json`,
    databaseUrl: data.DATABASE_URL,
    indexerDatabaseUrl: data.INDEXER_DATABASE_URL ?? data.DATABASE_URL,
    dataDir: data.DATA_DIR ?? `.latchkey/chain-${data.CHAIN_ID}`,
    sessionSecret: data.SESSION_SECRET,
    appOrigin: data.APP_ORIGIN,
    // The app does not end TLS itself, so an https origin means a proxy.
    trustedProxies: data.TRUSTED_PROXIES ?? (data.APP_ORIGIN.startsWith("https:") ? 1 : 0),
    rateLimitFactor: data.RATE_LIMIT_FACTOR,
    storageLimit: Math.round(data.STORAGE_LIMIT_MB * 1e6),
    ensRpcUrl: data.ENS_RPC_URL ?? (data.CHAIN_ID === 1 ? data.PUBLIC_RPC_URL : undefined),
    walletConnectProjectId: data.WALLETCONNECT_PROJECT_ID,
    explorerUrl: data.EXPLORER_URL,
    gateways: { ipfs: data.IPFS_GATEWAY, arweave: data.ARWEAVE_GATEWAY },
    mail: {
      smtpUrl: data.SMTP_URL,
      from: data.MAIL_FROM ?? `Latchkey <notices@${new URL(data.APP_ORIGIN).hostname}>`,
    },
    relayer: data.RELAYER_PRIVATE_KEY && {
      privateKey: data.RELAYER_PRIVATE_KEY,
      dailyBudget: data.RELAYER_DAILY_BUDGET,
    },
    webhookAllowHosts: data.WEBHOOK_ALLOW_HOSTS.map((host) => host.toLowerCase()),
    workerConfirmations:
      data.WORKER_CONFIRMATIONS ?? (data.CHAIN_ID === DEMO_CHAIN_ID ? 0 : undefined),
    sellers: data.SELLERS,
    admins: data.ADMINS,
    onrampUrl: data.ONRAMP_URL,
    termsUrl: data.TERMS_URL,
    privacyUrl: data.PRIVACY_URL,
    metricsToken: data.METRICS_TOKEN,
    isDemo: data.LATCHKEY_DEMO === "1" && data.CHAIN_ID === DEMO_CHAIN_ID,
  };
}

let settings: Settings | undefined;

/** Call it while handling a request, never on import, so that one build serves any chain. */
export function getSettings(): Settings {
  return (settings ??= parseSettings(process.env));
}
