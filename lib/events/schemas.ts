import { z } from "zod";

import { seatSchema } from "@/lib/door/schemas";

export const ticketPassSchema = seatSchema.extend({ role: z.int(), pass: z.string() });
export type TicketPass = z.infer<typeof ticketPassSchema>;
