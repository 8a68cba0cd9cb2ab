import { useState } from "react";

import { useDeployment } from "@/hooks/config/useDeployment";
import { useServices } from "@/hooks/health/useServices";
import type { Offer } from "@/lib/access/types";
import { takesOrders } from "@/lib/sales/orders";

/** Whether to give a standing order, and for how many periods. */
export interface RenewalChoice {
  isOn: boolean;
  setOn: (isOn: boolean) => void;
  periods: number;
  setPeriods: (periods: number) => void;
}

/** Undefined where the terms take no order, or no worker is there to carry one out. */
export function useRenewalChoice(offer: Offer): RenewalChoice | undefined {
  const { contracts } = useDeployment();
  const services = useServices();
  // A pass or a stream is not expected to come back for more, so there it starts off.
  const [isOn, setOn] = useState(offer.options?.plan === true);
  const [periods, setPeriods] = useState(12);
  return services?.relayer && takesOrders(contracts, offer)
    ? { isOn, setOn, periods, setPeriods }
    : undefined;
}
