import { maxUint256 } from "viem";
import { z } from "zod";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { wholeParam } from "@/server/http/params";

const ID_ADVICE = "The access id must be a whole number, such as 1.";

/** The parameters of a path under `/api/access/{id}`. */
export const atAccess = {
  id: z
    .string()
    .regex(/^\d{1,78}$/, ID_ADVICE)
    .transform(BigInt)
    .refine((id) => id <= maxUint256, ID_ADVICE),
};

export const roleParam = wholeParam(
  1,
  MAX_ROLE_ID,
  `The role must be a whole number from 1 to ${MAX_ROLE_ID}.`,
);
