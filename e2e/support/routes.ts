import { globSync } from "node:fs";

import { zeroAddress, zeroHash } from "viem";

const QUERIES: Record<string, string> = {
  "/email": "?confirmed",
  "/access/[id]/receipt": `?member=${zeroAddress}&transaction=${zeroHash}`,
};

/** Every page's route, such as `/access/[id]`. */
export function listRoutes(): string[] {
  return globSync("app/**/page.tsx")
    .map((file) => file.slice("app".length, -"/page.tsx".length).replace("/(app)", "") || "/")
    .sort();
}

/** A page of the demo for a route. */
export function exampleOf(route: string, address: string = zeroAddress): string {
  const path = route.replace("[id]/posts/[post]", "10/posts/1").replace(/\[u?id\]/, "1");
  return path.replace("[address]", address) + (QUERIES[route] ?? "");
}
