import { accessErrors } from "@/lib/errors/access";
import { backedErrors } from "@/lib/errors/backed";
import type { ErrorCatalogue } from "@/lib/errors/catalogue";
import { commonErrors } from "@/lib/errors/common";
import { hexErrors } from "@/lib/errors/hex";
import { moduleErrors } from "@/lib/errors/modules";
import { openZeppelinErrors } from "@/lib/errors/openZeppelin";
import { relayErrors } from "@/lib/errors/relay";
import { saleErrors } from "@/lib/errors/sales";
import { demoNftErrors, stakingErrors } from "@/lib/errors/staking";
import { tokenErrors } from "@/lib/errors/tokens";
import { trustErrors } from "@/lib/errors/trust";

/** Every catalogue. Where two know an error, the one for the contract that was called wins. */
export const catalogues: readonly ErrorCatalogue[] = [
  commonErrors,
  tokenErrors,
  openZeppelinErrors,
  accessErrors,
  saleErrors,
  relayErrors,
  trustErrors,
  moduleErrors,
  backedErrors,
  hexErrors,
  stakingErrors,
  demoNftErrors,
];
