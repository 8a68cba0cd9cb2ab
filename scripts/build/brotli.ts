// Next compresses with gzip alone. Brotli copies of the scripts, made at build time, are an eighth
// smaller and cost the server nothing to send.
import { glob, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";

/** The highest quality, 11, would save 2% more and take three times as long. */
const OPTIONS = { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } };

const source = "/_next/static/chunks/:script([^/]+\\.js)";
const has = [{ type: "header" as const, key: "accept-encoding", value: "(?:.*, *)?br(?:,.*)?" }];

export const brotliRewrite = { source, has, destination: "/_next/static/chunks/:script.br" };

export const brotliHeaders = {
  source,
  has,
  headers: [
    { key: "Content-Encoding", value: "br" },
    { key: "Content-Type", value: "application/javascript; charset=UTF-8" },
    { key: "Vary", value: "Accept-Encoding" },
  ],
};

export async function writeBrotliCopies({ distDir }: { distDir: string }): Promise<void> {
  const folder = path.join(distDir, "static", "chunks");
  const names = await Array.fromAsync(glob("*.js", { cwd: folder }));
  await Promise.all(
    names.map(async (name) => {
      const script = await readFile(path.join(folder, name));
      const copy = await promisify(brotliCompress)(script, OPTIONS);
      await writeFile(path.join(folder, `${name}.br`), copy);
    }),
  );
}
