import type { Access } from "@/lib/access/types";

/** What each tab of the holder's page works from. The connected account is `access.holder`. */
export interface TabProps {
  access: Access;
}
