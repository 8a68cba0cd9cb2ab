import { readFileSync } from "node:fs";

import {
  encodeFunctionData,
  erc20Abi,
  maxUint256,
  parseEventLogs,
  type Abi,
  type Address,
  type Hex,
  type TransactionReceipt,
} from "viem";

import type { Bench } from "@/bench/support/gasBench";
import { ETH } from "@/lib/chain/call";

export interface Contract {
  address: Address;
  abi: Abi;
}

type LinkReferences = Record<string, Record<string, { start: number; length: number }[]>>;

/** Hardhat's artifacts hold the bytecode as text, and Foundry's as an object. */
interface Artifact {
  abi: Abi;
  bytecode: Hex | { object: Hex; linkReferences?: LinkReferences };
}

/** What each peer is measured in: the chain, accounts and token that our own rows use. */
export interface World {
  bench: Bench;
  people: Record<"admin" | "seller" | "alice" | "bob" | "carol", Address>;
  coin: Address;
  /** Deploys an artifact from one of this folder's packages. */
  deploy(file: string, args?: unknown[], libraries?: Record<string, Contract>): Promise<Contract>;
  write(
    from: Address,
    to: Contract,
    name: string,
    args?: unknown[],
    value?: bigint,
  ): Promise<TransactionReceipt>;
  /** Everyone lets this contract spend all their coins. */
  approve(spender: Contract): Promise<void>;
}

export async function createWorld(bench: Bench): Promise<World> {
  const [admin, seller, alice, bob, carol] = bench.accounts;
  const people = { admin, seller, alice, bob, carol };
  const coin = await bench.deployToken(Object.values(people));

  const write: World["write"] = (from, to, name, args = [], amount = 0n) => {
    const spend = { currency: ETH, amount };
    return bench.send(from, { to: to.address, abi: to.abi, data: calldata(to, name, args), spend });
  };

  return {
    bench,
    people,
    coin,
    write,
    async deploy(file, args, libraries = {}) {
      // By path, since some packages' exports hide their artifacts.
      const text = readFileSync(new URL(`node_modules/${file}`, import.meta.url), "utf8");
      const { abi, bytecode } = JSON.parse(text) as Artifact;
      return {
        abi,
        address: await bench.deploy({ abi, bytecode: link(bytecode, libraries) }, args),
      };
    },
    async approve({ address }) {
      for (const owner of Object.values(people)) {
        await write(owner, { address: coin, abi: erc20Abi }, "approve", [address, maxUint256]);
      }
    },
  };
}

export function calldata({ abi }: Contract, functionName: string, args: unknown[]): Hex {
  return encodeFunctionData({ abi, functionName, args });
}

/** The arguments of each event of this name in a receipt. */
export function eventsOf<Args>(
  { abi }: Contract,
  { logs }: TransactionReceipt,
  eventName: string,
): Args[] {
  return parseEventLogs({ abi, logs, eventName }).map(({ args }) => args as Args);
}

function link(bytecode: Artifact["bytecode"], libraries: Record<string, Contract>): Hex {
  if (typeof bytecode === "string") return bytecode;
  let code = bytecode.object.slice(2);
  for (const byName of Object.values(bytecode.linkReferences ?? {})) {
    for (const [name, places] of Object.entries(byName)) {
      for (const { start, length } of places) {
        const address = libraries[name]!.address.slice(2);
        code = code.slice(0, 2 * start) + address + code.slice(2 * (start + length));
      }
    }
  }
  return `0x${code}`;
}
