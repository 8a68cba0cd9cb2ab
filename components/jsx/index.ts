import * as react from "react";

import { encloseText, type Props } from "@/components/jsx/text";

/** What JSX compiles to where a `key` follows a spread. */
export function createElement(
  type: react.ElementType,
  given: Props,
  ...children: unknown[]
): react.ReactElement {
  const own = children.length > 0 && { children: children.length > 1 ? children : children[0] };
  return react.createElement(type, encloseText(type, { ...given, ...own }));
}
