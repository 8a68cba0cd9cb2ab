import { build } from "esbuild";

/** Bundles the door's service worker into a build's static files. */
export async function writeDoorWorker({ distDir }: { distDir: string }): Promise<void> {
  await build({
    entryPoints: ["components/door/serviceWorker.ts"],
    outfile: `${distDir}/static/door-worker.js`,
    bundle: true,
    minify: true,
  });
}

/** Its file is not beside the pages that it serves. */
export const doorWorkerHeaders = {
  source: "/_next/static/door-worker.js",
  headers: [{ key: "Service-Worker-Allowed", value: "/access/" }],
};
