// The checker tracks every variable of every file that is imported, which takes it many minutes.

/** As much of solc's syntax tree as is needed here. */
export interface SyntaxNode {
  id: number;
  nodeType: string;
  /** "start:length:file", in bytes. */
  src: string;
  name?: string;
  stateVariable?: boolean;
  constant?: boolean;
  documentation?: SyntaxNode;
  referencedDeclaration?: number;
}

function* nodesIn(value: unknown): Generator<SyntaxNode> {
  if (typeof value !== "object" || value === null) return;
  if ("nodeType" in value) yield value as SyntaxNode;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

const MEMBERS = ["FunctionDefinition", "ErrorDefinition", "EventDefinition"];

const membersIn = (tree: unknown): SyntaxNode[] =>
  [...nodesIn(tree)].filter(
    (node) => MEMBERS.includes(node.nodeType) || (node.stateVariable && node.constant),
  );

/** The sources without the functions, errors, events and constants that the named contract never reaches. */
export function dropUnreached(
  contract: string,
  sources: Record<string, string>,
  trees: Record<string, unknown>,
): Record<string, string> {
  const byId = new Map(membersIn(trees).map((node) => [node.id, node]));
  const root = [...nodesIn(trees)].find(
    ({ nodeType, name }) => nodeType === "ContractDefinition" && name === contract,
  );
  const reached = new Set(membersIn(root));
  for (const caller of reached) {
    for (const { referencedDeclaration: id = -1 } of nodesIn(caller)) {
      if (byId.has(id)) reached.add(byId.get(id)!);
    }
  }

  return Object.fromEntries(
    Object.entries(sources).map(([file, source]) => {
      const bytes = Buffer.from(source);
      const dropped = membersIn(trees[file]).filter((node) => !reached.has(node));
      for (const { src } of dropped.flatMap((node) => [node, node.documentation ?? node])) {
        const [start = 0, length = 0] = src.split(":").map(Number);
        // A constant's place leaves out its semicolon.
        const end = start + length;
        bytes.fill(" ", start, bytes.toString("utf8", end, end + 1) === ";" ? end + 1 : end);
      }
      return [file, bytes.toString()];
    }),
  );
}
