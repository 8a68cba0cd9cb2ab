import { randomInt } from "node:crypto";
import { createServer, isIPv6 } from "node:net";

import { CommandError } from "@/scripts/stack/errors";
import type { Environment } from "@/server/config/settings";

export const LOOPBACK = "127.0.0.1";

export interface Ports {
  web: number;
  chain: number;
  indexer: number;
}

const SETTINGS = {
  web: { variable: "PORT", standard: 3000 },
  chain: { variable: "CHAIN_PORT", standard: 8545 },
  indexer: { variable: "INDEXER_PORT", standard: 42069 },
} as const;

/** How this machine reaches a server of its own that listens on `host`. */
export function localUrl(port: number, host = LOOPBACK): string {
  if (host === "0.0.0.0" || host === "::") return localUrl(port);
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** The ports that the environment asks for. */
export function readPorts(environment: Environment = process.env): Ports {
  const read = (part: keyof Ports): number => {
    const { variable, standard } = SETTINGS[part];
    const text = environment[variable]?.trim() || String(standard);
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65_535) return Number(text);
    throw new CommandError(`${variable} is "${text}". It must be a number from 1 to 65535.`);
  };
  return { web: read("web"), chain: read("chain"), indexer: read("indexer") };
}

/** The environment that asks for these ports. */
export function portVariables(ports: Ports): Record<string, string> {
  return Object.fromEntries(entriesOf(ports).map(([name, port]) => [name, String(port)]));
}

/** Throws unless the ports differ and are free, naming each one that is not. */
export async function checkPorts(ports: Partial<Ports>, host = LOOPBACK): Promise<void> {
  const problems: string[] = [];
  const owners = new Map<number, string>();
  for (const [variable, port] of entriesOf(ports)) {
    const owner = owners.get(port);
    owners.set(port, variable);
    const error = owner ? undefined : await tryListening(port, host);
    if (owner) problems.push(`${owner} and ${variable} are both ${port}. They must differ.`);
    else if (error?.code === "EADDRINUSE") {
      problems.push(
        `Port ${port} is in use. Stop what is using it, or set ${variable} to another.`,
      );
    } else if (error) problems.push(`${variable} ${port} can't be used: ${error.message}`);
  }
  if (problems.length > 0) throw new CommandError(problems.join("\n"));
}

/** Ports that nothing uses. They lie below the range from which outgoing connections take theirs. */
export async function findFreePorts(): Promise<Ports> {
  const found = new Set<number>();
  while (found.size < 3) {
    const port = randomInt(20_000, 30_000);
    if (!(await tryListening(port, LOOPBACK))) found.add(port);
  }
  const [web, chain, indexer] = [...found] as [number, number, number];
  return { web, chain, indexer };
}

function entriesOf(ports: Partial<Ports>): [variable: string, port: number][] {
  return Object.entries(ports).map(([part, port]) => [
    SETTINGS[part as keyof Ports].variable,
    port,
  ]);
}

function tryListening(port: number, host: string): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    const server = createServer().once("error", resolve);
    server.listen(port, host, () => server.close(() => resolve(undefined)));
  });
}
