// The indexer's routes are read as text, because they can be imported only inside Ponder.
import { globSync, readFileSync } from "node:fs";
import path from "node:path";

import { ROUTES } from "@/server/api/routes";

const INDEXER_API = "indexer/src/api";
const NEXT_METHOD = /^export (?:async function|function|const) (GET|POST|PUT|PATCH|DELETE)\b/gm;
/** Of several methods in one `.on([…])`, the first is the public one. */
const HONO_ROUTE = /\.(?:on\(\[")?(get|post|put|patch|delete)(?:\(|"[^\]]*\],)\s*"(\/[^"]*)"/gi;

const read = (file: string): string => readFileSync(file, "utf8");

/** The pages, the app's routes with their methods, and the indexer's as the app serves them. */
export function listRoutes(): string[] {
  const pages = globSync("app/**/page.tsx").map((file) => `page ${urlOf(file)}`);
  const routes = globSync("app/**/route.ts", { exclude: ["app/api"] }).flatMap((file) =>
    findAll(file, NEXT_METHOD).map(([, method]) => `route ${urlOf(file)} ${method}`),
  );
  const declared = ROUTES.map(({ name }) => {
    const [method, url = ""] = name.split(" ");
    return `route ${url.replace("{path}", "{...path}").replace(/\{(.+?)\}/g, "[$1]")} ${method}`;
  });
  return [...pages, ...routes, ...declared, ...listIndexerRoutes()];
}

function listIndexerRoutes(): string[] {
  const index = `${INDEXER_API}/index.ts`;
  return findAll(index, /"(\/[\w-]+)": (\w+)/g).flatMap(([, prefix, name]) => {
    const source = new RegExp(`import {[^}]*\\b${name}\\b[^}]*} from "@/([^"]+)"`);
    const file = `${source.exec(read(index))?.[1]}.ts`;
    return findAll(file, HONO_ROUTE).map(([, method = "", route = ""]) => {
      const url = `/api/index${prefix}${route}`.replace(/\/$/, "").replace(/:(\w+)/g, "[$1]");
      return `route ${url} ${method.toUpperCase()}`;
    });
  });
}

/** A file that is written in some other way must not drop out of the snapshot unnoticed. */
function findAll(file: string, pattern: RegExp): RegExpExecArray[] {
  const found = [...read(file).matchAll(pattern)];
  if (found.length === 0) throw new Error(`No route in ${file} matches ${pattern}.`);
  return found;
}

function urlOf(file: string): string {
  const folders = path.dirname(file).split(path.sep).slice(1);
  return `/${folders.filter((folder) => !folder.startsWith("(")).join("/")}`;
}
