import { useState } from "react";

import type { Offer } from "@/lib/access/types";

export interface SeenOffer {
  hasChanged: boolean;
  acknowledge: () => void;
}

/** Notices when an offer changes on screen, so that nobody agrees to terms that just slid in. */
export function useSeenOffer({ termsHash }: Pick<Offer, "termsHash">): SeenOffer {
  const [seen, setSeen] = useState(termsHash);
  return { hasChanged: seen !== termsHash, acknowledge: () => setSeen(termsHash) };
}
