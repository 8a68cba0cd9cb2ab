// The runtime's parser of forms has no limits, so it sees only a form whose outline is within ours.
import { MIMEType } from "node:util";

import { readBytes } from "@/server/http/body";
import { Refusal } from "@/server/http/refusal";

export interface FormLimit {
  /** Fields and files together. */
  parts: number;
  /** What to say of a form that has more. */
  advice: string;
}

/** Of one part. They hold its file's name. */
const MAX_HEADER_BYTES = 4_096;

const NOT_A_FORM = "Send the body as multipart/form-data.";

/** A request's form. It stops reading at the first sign of too many parts. */
export async function readForm(
  request: Request,
  { parts, advice }: FormLimit,
  maxBytes: number,
): Promise<FormData> {
  const boundary = readBoundary(request);
  /** Where each part begins, and where the last one ends. */
  function findMarks(bytes: Buffer): number[] {
    const [marks, mark] = [[] as number[], `--${boundary}`];
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + mark.length))
      if (marks.push(at) > parts + 1) throw new Refusal(400, advice);
    return marks;
  }

  const bytes = await readBytes(request, maxBytes, findMarks);
  for (const at of findMarks(bytes)) {
    const head = bytes.subarray(at, at + MAX_HEADER_BYTES);
    if (head.length === MAX_HEADER_BYTES && !head.includes("\r\n\r\n")) {
      throw new Refusal(
        400,
        `The headers of a part, with its file's name, can have ${MAX_HEADER_BYTES} bytes.`,
      );
    }
  }
  const headers = { "content-type": `multipart/form-data; boundary="${boundary}"` };
  return new Response(bytes, { headers }).formData().catch(() => {
    throw new Refusal(415, NOT_A_FORM);
  });
}

function readBoundary({ headers }: Request): string {
  const type = headers.get("content-type") ?? "";
  const boundary =
    /^multipart\/form-data\s*;/i.test(type) && new MIMEType(type).params.get("boundary");
  // The characters and the length that RFC 2046 allows.
  if (boundary && /^[\w'()+,./:=? -]{1,70}$/.test(boundary)) return boundary;
  throw new Refusal(415, NOT_A_FORM);
}
