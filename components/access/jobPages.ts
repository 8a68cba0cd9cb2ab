import type { ComponentType } from "react";
import type { Address } from "viem";

import type { ManageTab, TabProps } from "@/components/access/tab";
import type { Connection } from "@/lib/access/connection";
import type { Line } from "@/lib/access/lines";
import type { Access, Offer } from "@/lib/access/types";

/** What a buyer has picked in their job's own fields at checkout. */
export interface Picked {
  /** Undefined until the choice is whole, and its price is known. */
  order: { amount: bigint; startTime: bigint; endTime: bigint } | undefined;
  /** What that price is made of. */
  items: Line[] | undefined;
  /** What is wrong or missing. */
  fault: string | undefined;
  /** Runs just before paying, and throws if the choice no longer holds. */
  confirm?: (() => Promise<void>) | undefined;
}

export interface PickerProps {
  accessId: bigint;
  offer: Offer;
  quantity: number;
  /** The start that the buyer named in a request to join. */
  asked: bigint | undefined;
  onPick: (picked: Picked) => void;
}

/** The places where a job can add to a page, with what it is given there. */
export interface Slots {
  /** Beside a buyer's own connections, of which these are open. */
  purchase: TabProps & { account: Address; open: readonly Connection[] };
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
  /** Its own fields at checkout. Nothing can be paid until they have given an order. */
  Picker?: ComponentType<PickerProps>;
  /** When buyers are offered a signed pass, if not always. "never" where the job has passes of its own. */
  pass?: "withDoor" | "never";
  /** Its tabs and slots show wherever a role does this job, and also where this holds. */
  alsoFor?: (access: Access) => boolean;
}
