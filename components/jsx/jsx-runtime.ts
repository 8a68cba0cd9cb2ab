// What JSX compiles to, by `jsxImportSource` in tsconfig.json: React's own, after `encloseText`.
import * as react from "react/jsx-runtime";

import { encloseText, type Props } from "@/components/jsx/text";

export { Fragment, type JSX } from "react/jsx-runtime";

export const jsx: typeof react.jsx = (type, props, key) =>
  react.jsx(type, encloseText(type, props as Props), key);

export const jsxs: typeof react.jsxs = (type, given, key) => {
  const props = encloseText(type, given as Props);
  return (Array.isArray(props.children) ? react.jsxs : react.jsx)(type, props, key);
};
