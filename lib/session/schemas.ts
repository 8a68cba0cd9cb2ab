import { z } from "zod";

import { address } from "@/lib/http/schemas";

export const sessionSchema = z.object({ account: address.nullable() });
export type Session = z.infer<typeof sessionSchema>;
