import { MAX_PASS_SECONDS, type PassFault, type PassScope } from "@/lib/guard/pass";

type Refusal = PassFault | "noPass" | "notConnected" | "otherRole" | "chainUnavailable";

/** The guard's answer to a request that it keeps out: a sentence, and a `code` for programs. */
export function refuse(code: Refusal, { chainId, accessId, audience }: PassScope): Response {
  const answers: Record<Refusal, [status: number, error: string]> = {
    noPass: [401, `Send a pass for access ${accessId}, as "Authorization: Bearer <pass>".`],
    malformed: [401, "This is not a Latchkey pass."],
    otherNetwork: [401, `The pass is for another network. This server uses chain ${chainId}.`],
    otherAccess: [401, `The pass is for another access. This server takes access ${accessId}.`],
    expired: [401, "The pass has expired. Sign a new one."],
    tooLongLived: [401, `A pass may last ${MAX_PASS_SECONDS} seconds at most. Check your clock.`],
    badSignature: [401, `The pass was not signed by its account for ${audience}.`],
    notConnected: [403, `This account is not connected to access ${accessId}.`],
    otherRole: [403, "This account's role does not include this."],
    chainUnavailable: [503, "The chain can't be read, so nobody is let in. Try again soon."],
  };
  const [status, error] = answers[code];
  const headers = new Headers({ "cache-control": "no-store" });
  if (status === 401) headers.set("www-authenticate", 'Bearer realm="Latchkey"');
  return Response.json({ error, code }, { status, headers });
}
