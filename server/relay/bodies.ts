// What the relayer's routes take. Numbers that may be large come as text.
import { getAddress, maxUint256, type Hex } from "viem";
import { z } from "zod";

import { FUNDING_METHODS } from "@/lib/relay/types";

const hex = (pattern: RegExp, advice: string): z.ZodType<Hex, string> =>
  z
    .string(advice)
    .regex(pattern, advice)
    .transform((text) => text as Hex);

const bytes = hex(/^0x([\da-fA-F]{2})*$/, "Expected bytes in hex, starting with 0x.");
const word = hex(/^0x[\da-fA-F]{64}$/, "Expected 32 bytes in hex.");
const address = hex(/^0x[\da-fA-F]{40}$/, "Expected an address.").transform((text) =>
  getAddress(text),
);
const uint = z
  .string("Expected a whole number, as text.")
  .regex(/^\d{1,78}$/, "Expected a whole number, as text.")
  .transform(BigInt)
  .refine((value) => value <= maxUint256, "That is too large.");

/** A `SignedCall`, as `signCall` gives it. */
export const relayBody = z.object({
  message: z.object({
    account: address,
    payer: address,
    currency: address,
    maxCost: uint,
    data: bytes,
    nonce: uint,
    deadline: uint,
  }),
  signature: bytes,
  funding: z
    .object({
      method: z.enum(FUNDING_METHODS),
      signature: bytes.optional(),
      authorizationNonce: word.optional(),
      permit: z
        .object({ value: uint, deadline: uint, v: z.int().min(0).max(255), r: word, s: word })
        .optional(),
    })
    .optional(),
});

export const passkeyBody = z.object({ x: word, y: word });

export const passkeyCallsBody = passkeyBody.extend({
  calls: z
    .array(z.object({ to: address, data: bytes, value: uint }))
    .min(1)
    .max(8),
  signature: bytes,
});
