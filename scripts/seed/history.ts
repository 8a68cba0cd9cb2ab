/** The demo's chain starts this many days ago. Seeds lay down their history, then it catches up. */
export const HISTORY_DAYS = 30;
