import { z } from "zod";
import { isHex, type Hex } from "viem";

import { address } from "@/lib/http/schemas";
import { sessionSchema } from "@/lib/session/schemas";
import { textOf } from "@/server/http/fields";
import { anyone, route } from "@/server/http/route";
import { findAccount, issueNonce, signIn, signOut } from "@/server/session/session";

const MAX_MESSAGE_LENGTH = 2_000;

const signInBody = z.object({
  message: textOf(MAX_MESSAGE_LENGTH),
  signature: z.custom<Hex>(
    (value) => isHex(value) && value.length % 2 === 0,
    "Expected bytes in hex, starting with 0x.",
  ),
});

export const sessionRoutes = [
  route({
    name: "POST /api/session/nonce",
    summary: "A nonce to sign in with, and the time for a device whose own is wrong",
    limit: "signIn",
    by: anyone,
    answer: z.object({ nonce: z.string(), issuedAt: z.iso.datetime() }),
    handle: async (call) => ({ nonce: await issueNonce(call), issuedAt: new Date().toISOString() }),
  }),
  route({
    name: "POST /api/session",
    summary: "Signs in with Ethereum",
    limit: "signIn",
    by: anyone,
    body: signInBody,
    answer: z.object({ account: address }),
    handle: async (call) => ({ account: await signIn(call, call.body) }),
  }),
  route({
    name: "GET /api/session",
    summary: "The account that is signed in",
    limit: "read",
    by: anyone,
    answer: sessionSchema,
    handle: async (call) => ({ account: (await findAccount(call)) ?? null }),
  }),
  route({
    name: "DELETE /api/session",
    summary: "Signs out",
    limit: "signIn",
    by: anyone,
    answer: sessionSchema,
    async handle(call) {
      await signOut(call);
      return { account: null };
    },
  }),
];
