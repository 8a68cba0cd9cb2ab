// Flattens types into a line for each field, so that a new field is an addition and not a change.
// Exported types go by their names. Others are spelled out, so renaming one of those changes nothing.
import ts from "typescript";

const { ObjectFlags, SymbolFlags, TypeFlags } = ts;

interface Export {
  name: string;
  symbol: ts.Symbol;
}

export function describeExports(checker: ts.TypeChecker, exported: readonly Export[]): string[] {
  const lines = new Set<string>();
  const typeOf = (symbol: ts.Symbol): ts.Type =>
    symbol.flags & SymbolFlags.Type
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol);
  const names = new Map(
    exported
      .filter(({ symbol }) => symbol.flags & SymbolFlags.Type)
      .map(({ name, symbol }) => [typeOf(symbol), name]),
  );

  /** Whether a type is a primitive, or comes from viem or the platform. */
  function isForeign(type: ts.Type): boolean {
    if (!isObject(type)) return true;
    if (isReference(type) && isContainer(type)) return false;
    const parts = [
      ...type.getProperties().flatMap((property) => property.declarations ?? []),
      ...type.getCallSignatures().map((signature) => signature.getDeclaration()),
    ];
    return parts.length > 0 && parts.every(isInstalled);
  }

  /** A foreign object, or a list or a union of them. */
  function isForeignObject(type: ts.Type): boolean {
    if (isReference(type) && isContainer(type)) {
      return checker.getTypeArguments(type).slice(0, 1).every(isForeignObject);
    }
    if (type.isUnion()) return type.types.every(isForeign) && type.types.some(isForeignObject);
    return isObject(type) && !checker.isTupleType(type) && isForeign(type);
  }

  /** A type's short form. What does not fit in one gets lines of its own, under `at`. */
  function describe(at: string, type: ts.Type, written?: ts.TypeNode): string {
    return names.get(type) ?? spellOut(at, type, written);
  }

  function spellOut(at: string, type: ts.Type, written?: ts.TypeNode): string {
    // viem's types unfold into its internals, which change with its version.
    if (written && isForeignObject(type)) return written.getText().replace(/\s+/g, " ");
    if (type.isUnion() && !(type.flags & TypeFlags.Boolean)) return describeUnion(at, type);
    if (isReference(type) && isContainer(type)) {
      const within = checker.isArrayType(type) ? `${at}[]` : at;
      const [inner = checker.getUnknownType()] = checker.getTypeArguments(type);
      return `${type.symbol.name}<${describe(within, inner)}>`;
    }
    if (checker.isTupleType(type) && isReference(type)) {
      for (const [index, item] of checker.getTypeArguments(type).entries()) {
        record(`${at}[${index}]`, item);
      }
      return "tuple";
    }
    if (isForeign(type)) return checker.typeToString(type);

    for (const signature of type.getCallSignatures()) describeSignature(at, signature);
    for (const { keyType, type: value } of checker.getIndexInfosOfType(type)) {
      record(`${at}[${checker.typeToString(keyType)}]`, value);
    }
    for (const property of type.getProperties()) {
      if (type.isClass() && property.declarations?.every(isInstalled)) continue;
      const mark = isOptional(property) ? "?" : "";
      record(
        `${at}.${property.name}${mark}`,
        checker.getTypeOfSymbol(property),
        writtenAs(property),
      );
    }
    return type.getCallSignatures().length > 0 ? "function" : "object";
  }

  function describeUnion(at: string, union: ts.UnionType): string {
    const present = checker.getNonNullableType(union);
    const absent = union.types.filter(
      ({ flags }) => flags & (TypeFlags.Undefined | TypeFlags.Null),
    );
    if (absent.length > 0) {
      const rest = absent.map((one) => checker.typeToString(one)).sort();
      return [describe(at, present), ...rest].join(" | ");
    }
    for (const member of union.types) {
      const tag = tagOf(member);
      lines.add(`${at} can be ${describe(at + tag, member)}${names.has(member) ? "" : tag}`);
    }
    return "union";
  }

  /** What tells one object of a union from the others: its first field that has a fixed value. */
  function tagOf(member: ts.Type): string {
    if (isForeign(member)) return "";
    for (const property of member.getProperties()) {
      const type = checker.getTypeOfSymbol(property);
      if (type.flags & TypeFlags.Literal) return `{${property.name}=${checker.typeToString(type)}}`;
    }
    return "";
  }

  /** A new argument or field that callers must give breaks them, so one line lists all of those. */
  function describeSignature(at: string, signature: ts.Signature): void {
    const required: string[] = [];
    for (const [index, parameter] of signature.parameters.entries()) {
      const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
      const isUnknown = checker.getTypeOfSymbol(parameter).flags & TypeFlags.Unknown;
      record(`${at}(${index})`, isUnknown ? checker.getUnknownType() : type, writtenAs(parameter));
      const node = parameter.valueDeclaration;
      if (node && ts.isParameter(node) && checker.isOptionalParameter(node)) continue;
      const fields =
        names.has(type) || isForeign(type) || checker.isArrayType(type) ? [] : type.getProperties();
      const needed = fields.filter((field) => !isOptional(field)).map(({ name }) => name);
      required.push(needed.length > 0 ? `{ ${needed.sort().join(", ")} }` : "_");
    }
    lines.add(`${at} requires (${required.join(", ")})`);
    record(`${at}()`, signature.getReturnType(), signature.getDeclaration().type);
  }

  function record(at: string, type: ts.Type, written?: ts.TypeNode): void {
    lines.add(`${at}: ${describe(at, type, written)}`);
  }

  for (const { name, symbol } of exported) {
    // The contracts' own snapshot has what is in an ABI.
    const form = name.endsWith("Abi") ? "ABI" : spellOut(name, typeOf(symbol));
    const kind = symbol.flags & SymbolFlags.Value ? "" : "type ";
    lines.add(`${name}: ${symbol.flags & SymbolFlags.Class ? "class" : kind + form}`);
  }
  return [...lines];
}

function isInstalled(node: ts.Node | undefined): boolean {
  return node?.getSourceFile().fileName.includes("/node_modules/") ?? false;
}

function isObject({ flags }: ts.Type): boolean {
  return Boolean(flags & (TypeFlags.Object | TypeFlags.Intersection));
}

function isContainer({ symbol }: ts.TypeReference): boolean {
  return ["Array", "AsyncGenerator", "Promise", "ReadonlyArray"].includes(symbol?.name);
}

function isOptional({ flags }: ts.Symbol): boolean {
  return Boolean(flags & SymbolFlags.Optional);
}

function isReference(type: ts.Type): type is ts.TypeReference {
  return Boolean((type as ts.ObjectType).objectFlags & ObjectFlags.Reference);
}

function writtenAs({ valueDeclaration: node }: ts.Symbol): ts.TypeNode | undefined {
  return node && (ts.isParameter(node) || ts.isPropertySignature(node)) ? node.type : undefined;
}
