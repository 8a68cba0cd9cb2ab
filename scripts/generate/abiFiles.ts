import type { Abi, AbiParameter } from "viem";

import type { Definition } from "@/scripts/generate/compileAbis";

/** Interfaces that we call on contracts of any kind, and that so need an ABI of their own. */
const INTERFACES = ["IModuleHost"];

const REGISTRY = {
  name: "AccessRegistry",
  /** It hands calls on to these, so callers find their functions at its address. */
  parts: "contracts/access/parts/",
  /** The refusals of these reach the caller through it. */
  asks: ["ITrustModel", "IStayCalendar", "IDiscountCodes"],
};

/** A lookup by name alone finds the first overload, which must stay the one that was released first. */
const LATER_OVERLOADS = ["function addAccessor(uint256,address)"];

type AbiItem = Abi[number];

/** The text of each file of `lib/generated`, by file name. */
export function abiFiles(definitions: readonly Definition[]): Map<string, string> {
  const isPart = ({ file }: Definition): boolean => file.startsWith(REGISTRY.parts);
  const wanted = definitions.filter(
    ({ kind, name }) => kind === "contract" || INTERFACES.includes(name),
  );
  const partItems = wanted
    .filter(isPart)
    .flatMap(({ abi }) => abi.filter(({ type }) => ["function", "event", "error"].includes(type)));
  const innerErrors = definitions
    .filter(({ name }) => REGISTRY.asks.includes(name))
    .flatMap(({ abi }) => abi.filter(({ type }) => type === "error"));

  const files = new Map<string, string>();
  for (const { name, abi, file } of wanted.filter((definition) => !isPart(definition))) {
    const base = camelCase(name);
    if (files.has(`${base}.ts`)) throw new Error(`Two contracts are named ${name}: see ${file}.`);
    const items = distinct(name === REGISTRY.name ? [...abi, ...partItems, ...innerErrors] : abi);
    files.set(`${base}.ts`, render(base, file, items));
  }
  return files;
}

/** `BackedNFT` gives `backedNft`, and `IModuleHost` gives `iModuleHost`. */
function camelCase(name: string): string {
  const words = name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*/g) ?? [];
  return words
    .map((word) => word.toLowerCase())
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join("");
}

/** Keeps the first item of each signature, in a fixed order. */
function distinct(items: readonly AbiItem[]): AbiItem[] {
  const bySignature = new Map<string, AbiItem>();
  for (const item of items) {
    const inputs = "inputs" in item ? typesOf(item.inputs) : "";
    const signature = `${item.type} ${"name" in item ? item.name : ""}(${inputs})`;
    if (!bySignature.has(signature)) bySignature.set(signature, item);
  }
  const place = (signature: string): string =>
    LATER_OVERLOADS.includes(signature) ? signature.replace("(", "(~") : signature;
  return [...bySignature]
    .sort(([a], [b]) => (place(a) < place(b) ? -1 : 1))
    .map(([, item]) => item);
}

function typesOf(parameters: readonly AbiParameter[]): string {
  return parameters
    .map((one) => ("components" in one ? `${one.type}(${typesOf(one.components)})` : one.type))
    .join();
}

/** One item a line, for readable diffs. Only the compiler uses `internalType`, so it is left out. */
function render(base: string, source: string, items: readonly AbiItem[]): string {
  const lean = (key: string, value: unknown): unknown =>
    key === "internalType" ? undefined : value;
  return [
    `// Generated from ${source} by \`npm run generate\`. Do not edit.`,
    `export const ${base}Abi = [`,
    ...items.map((item) => `  ${JSON.stringify(item, lean)},`),
    "] as const;\n",
  ].join("\n");
}
