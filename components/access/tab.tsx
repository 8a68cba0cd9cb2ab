import dynamic from "next/dynamic";
import type { ComponentType } from "react";

import { Loading } from "@/components/ui/Skeleton";
import type { Access } from "@/lib/access/types";

/** What each tab of the holder's page works from. The connected account is `access.holder`. */
export interface TabProps {
  access: Access;
}

export interface ManageTab {
  /** Its name in the URL: `?tab=members`. */
  value: string;
  label: string;
  Panel: ComponentType<TabProps>;
}

/** A component that loads when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  return dynamic(load, { loading: () => <Loading rows={4} /> });
}
