// The checker reads every function of every file that is imported, which takes it many minutes.

/** As much of solc's syntax tree as is needed here. */
export interface SyntaxNode {
  id: number;
  nodeType: string;
  /** "start:length:file", in bytes. */
  src: string;
  name?: string;
  body?: SyntaxNode;
  documentation?: SyntaxNode;
  referencedDeclaration?: number;
}

function* nodesIn(value: unknown): Generator<SyntaxNode> {
  if (typeof value !== "object" || value === null) return;
  if ("nodeType" in value) yield value as SyntaxNode;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

const functionsIn = (tree: unknown): SyntaxNode[] =>
  [...nodesIn(tree)].filter(({ nodeType, body }) => nodeType === "FunctionDefinition" && body);

/** The sources without the functions that the named contract never calls. */
export function dropUnreached(
  contract: string,
  sources: Record<string, string>,
  trees: Record<string, unknown>,
): Record<string, string> {
  const byId = new Map(functionsIn(trees).map((node) => [node.id, node]));
  const root = [...nodesIn(trees)].find(
    ({ nodeType, name }) => nodeType === "ContractDefinition" && name === contract,
  );
  const reached = new Set(functionsIn(root));
  for (const caller of reached) {
    for (const { referencedDeclaration: id = -1 } of nodesIn(caller)) {
      if (byId.has(id)) reached.add(byId.get(id)!);
    }
  }

  return Object.fromEntries(
    Object.entries(sources).map(([file, source]) => {
      const bytes = Buffer.from(source);
      const dropped = functionsIn(trees[file]).filter((node) => !reached.has(node));
      for (const { src } of dropped.flatMap((node) => [node, node.documentation ?? node])) {
        const [start = 0, length = 0] = src.split(":").map(Number);
        bytes.fill(" ", start, start + length);
      }
      return [file, bytes.toString()];
    }),
  );
}
