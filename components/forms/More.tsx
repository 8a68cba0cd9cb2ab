"use client";

import { createContext, useContext, type ReactNode } from "react";

/** Whether the form around shows only what its job needs. */
export const Brief = createContext(false);

/** Fields with a sensible default, which a brief form leaves out. */
export function More({ children }: { children: ReactNode }): ReactNode {
  return !useContext(Brief) && <>{children}</>;
}
