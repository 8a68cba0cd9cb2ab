import type { ComponentType } from "react";

import type { ManageTab, TabProps } from "@/components/access/tab";
import type { Access } from "@/lib/access/types";

/** The places where a job can add to a page, with what it is given there. */
export interface Slots {
  /** Over the seller's list of buyers. */
  buyers: TabProps;
  /** Among the door's settings. */
  door: TabProps;
  /** Under the place's time zone, once the seller has picked another. */
  zoneChange: TabProps & { from: string | undefined; to: string };
}

/** What a job adds to the pages. Its components load on demand. */
export interface JobPages {
  /** The seller's first tabs, at most four: each one's name in the URL, and its label. */
  top: Record<string, string>;
  /** Tabs that only this job has. */
  tabs?: ManageTab[];
  slots?: { [Name in keyof Slots]?: ComponentType<Slots[Name]> };
  /** Its tabs and slots show wherever a role does this job, and also where this holds. */
  alsoFor?: (access: Access) => boolean;
}
