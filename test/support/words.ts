/** What a guest, a ticket's buyer and a subscriber never read. */
export const PROTOCOL_WORDS = /\b(holder|connection|role|seat|laps|settl)/i;
