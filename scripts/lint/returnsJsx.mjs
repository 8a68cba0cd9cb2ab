/** The parts of a returned expression that may be bare text. */
function findBare(node) {
  if (!node || node.type.startsWith("JSX") || node.raw === "null") return [];
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].flatMap(findBare);
  return node.operator === "&&" ? findBare(node.right) : [node];
}

const isComponent = ({ id, parent }) => /^[A-Z]/.test((id ?? parent?.id)?.name ?? "");

/** Text that a component returns bare never passes through `components/jsx`, which guards it. */
export const returnsJsx = {
  meta: {
    fixable: "code",
    messages: { bare: "Return this inside <>…</>: bare text breaks a translated page." },
  },
  create(context) {
    const { sourceCode } = context;
    function check(owner, returned) {
      if (!isComponent(owner)) return;
      for (const node of findBare(returned)) {
        const fix = (fixer) => fixer.replaceText(node, `<>{${sourceCode.getText(node)}}</>`);
        context.report({ node, messageId: "bare", fix });
      }
    }
    return {
      ReturnStatement: (node) =>
        check(sourceCode.getScope(node).variableScope.block, node.argument),
      "ArrowFunctionExpression[expression=true]": (node) => check(node, node.body),
    };
  },
};
