import { readdirSync } from "node:fs";
import path from "node:path";

import type { Abi, AbiParameter } from "viem";

/** Every function, event and error in `lib/generated`, which CI holds equal to the contracts. */
export async function listContracts(): Promise<string[]> {
  const lines: string[] = [];
  for (const file of readdirSync("lib/generated")) {
    const exported: Record<string, Abi> = await import(`@/lib/generated/${file}`);
    const items = Object.values(exported).flat().flatMap(describeItem);
    lines.push(...items.map((item) => `${path.parse(file).name} ${item}`));
  }
  return lines;
}

/** With parameter names, which are the keys of what viem decodes. */
export function describeItem(item: Abi[number]): string[] {
  if (item.type === "receive") return ["receive"];
  if (!("name" in item)) return [];
  const head = `${item.type} ${item.name}(${describeParameters(item.inputs)})`;
  if (item.type !== "function") return [head];
  const returns = item.outputs.length > 0 ? ` returns (${describeParameters(item.outputs)})` : "";
  return [`${head} ${item.stateMutability}${returns}`];
}

function describeParameters(parameters: readonly AbiParameter[]): string {
  const describe = (one: AbiParameter): string => {
    const type =
      "components" in one
        ? one.type.replace("tuple", `(${describeParameters(one.components)})`)
        : one.type;
    return [type, "indexed" in one && one.indexed && "indexed", one.name].filter(Boolean).join(" ");
  };
  return parameters.map(describe).join(", ");
}
