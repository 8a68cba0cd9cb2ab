import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";

export interface JoinProps {
  access: Access;
  /** The wallet's connections. Only the first can be a request. */
  holdings: readonly Connection[];
  /** For a change of role: the one that it ends. */
  leaving?: Connection;
}
