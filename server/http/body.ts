import type { z } from "zod";

import { Refusal } from "@/server/http/refusal";

export function tooLarge(maxBytes: number): Refusal {
  const limit = maxBytes > 0 ? `a body of at most ${maxBytes} bytes` : "no body";
  return new Refusal(413, `This route takes ${limit}.`);
}

/** A request's JSON, checked. It stops reading at the limit, whatever length was declared. */
export async function readJson<T>(
  request: Request,
  schema: z.ZodType<T>,
  maxBytes: number,
): Promise<T> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? "")) {
    throw new Refusal(415, "Send the body as application/json.");
  }
  const { data, error } = schema.safeParse(parse(await readBytes(request, maxBytes)));
  if (!error) return data;
  throw new Refusal(400, error.issues.slice(0, 3).map(describeIssue).join(" "));
}

/** Pages show this as it is, so it starts with the field only if the sentence doesn't name it. */
function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const field = path.join(".");
  return message.toLowerCase().includes(field) ? message : `${field}: ${message}`;
}

/** `inspect` sees each chunk as it comes, and may refuse the rest. */
export async function readBytes(
  { body }: Request,
  maxBytes: number,
  inspect?: (chunk: Buffer) => unknown,
): Promise<Buffer<ArrayBuffer>> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; ;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return Buffer.concat(chunks);
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    inspect?.(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    chunks.push(chunk);
  }
}

function parse(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal(400, "The body is not valid JSON in UTF-8.");
  }
}
