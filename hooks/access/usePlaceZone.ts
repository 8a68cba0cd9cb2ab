import { createContext, useContext } from "react";

/** The `time_zone` of the access that a page is about. */
export const PlaceZone = createContext<string | undefined>(undefined);

export function usePlaceZone(): string | undefined {
  return useContext(PlaceZone);
}
