import * as react from "react/jsx-dev-runtime";

import { encloseText, type Props } from "@/components/jsx/text";

export { Fragment, type JSX } from "react/jsx-dev-runtime";

export const jsxDEV: typeof react.jsxDEV = (type, given, key, isStatic, ...source) => {
  const props = encloseText(type, given as Props);
  return react.jsxDEV(type, props, key, isStatic && Array.isArray(props.children), ...source);
};
