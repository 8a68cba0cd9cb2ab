// What a holder can let others do. Money and terms are the chain's, and stay with the holder.

export const RIGHTS = ["door", "people", "content"] as const;
export type Right = (typeof RIGHTS)[number];

export const RIGHT_WORDS: Record<Right, { label: string; does: string }> = {
  door: { label: "Door", does: "check passes, and see names at the door" },
  people: {
    label: "People",
    does: "see names, email addresses and answers, and read and write messages",
  },
  content: { label: "Posts", does: "write and mail posts, and edit what is shared with buyers" },
};

export const MAX_HELPERS = 100;
export const MAX_HELPER_NAME_LENGTH = 60;
export const TEAM_LINK_DAYS = 7;
