import type { NextConfig } from "next";

import { brotliHeaders, brotliRewrite, writeBrotliCopies } from "./scripts/build/brotli";
import { doorWorkerHeaders, writeDoorWorker } from "./scripts/build/doorWorker";

const isBuilt = process.env.NODE_ENV === "production";

// Scripts and connections are left open to the network's own RPC and wallet relays, which are
// known only at run time. Nothing may frame the app, since a framed checkout can be disguised.
const writePolicy = (isProvider: boolean): string =>
  [
    "frame-ancestors 'none'",
    "object-src 'none'",
    "base-uri 'self'",
    // The sign-in for apps may answer with a form that posts to the app.
    ...(isProvider ? [] : ["form-action 'self'"]),
    "img-src 'self' https: data: blob:",
  ].join("; ");

const config: NextConfig = {
  distDir: process.env.NEXT_DIST_DIR ?? ".next",
  // Otherwise a lock file in any folder above would be taken for the project's root.
  turbopack: { root: import.meta.dirname },
  experimental: {
    // Fewer, larger files compress better, which makes every first load smaller.
    turbopackChunking: { minChunkSize: 100_000, maxMergeChunkSize: 300_000 },
    // These would add two fifths to a build, which reads no source maps and is seldom repeated.
    turbopackSourceMaps: !isBuilt,
    turbopackInputSourceMaps: !isBuilt,
    turbopackFileSystemCacheForBuild: false,
  },
  compiler: {
    async runAfterProductionCompile(build) {
      await writeDoorWorker(build);
      await writeBrotliCopies(build);
    },
  },
  rewrites: async () => ({ beforeFiles: isBuilt ? [brotliRewrite] : [] }),
  // A preview card is read from the head, by more programs than Next has a list of.
  htmlLimitedBots: /./,
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  allowedDevOrigins: ["127.0.0.1"],
  // `npm run typecheck` does this, and a second pass would only slow down `npm start`.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    // RainbowKit reaches this package, whose optional imports are not installed.
    "@coinbase/cdp-sdk",
    // It loads its WebAssembly from files beside it.
    "@electric-sql/pglite",
    // The worker, which may run in the same process, loads it unbundled.
    "pg-boss",
    // It tells its models apart by their classes' names, which a bundler shortens.
    "oidc-provider",
  ],
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "Content-Security-Policy", value: writePolicy(false) },
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "X-Frame-Options", value: "DENY" },
        { key: "Referrer-Policy", value: "strict-origin-when-cross-origin" },
        { key: "Permissions-Policy", value: "camera=(self), microphone=(), geolocation=()" },
      ],
    },
    {
      source: "/api/oidc/:path*",
      headers: [{ key: "Content-Security-Policy", value: writePolicy(true) }],
    },
    doorWorkerHeaders,
    ...(isBuilt ? [brotliHeaders] : []),
  ],
};

export default config;
