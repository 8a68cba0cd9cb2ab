import { safeLink } from "@/lib/text/url";

export const MAX_MARKDOWN_LENGTH = 20_000;
export const MAX_LINKS = 20;
export const MAX_LINK_LABEL_LENGTH = 100;
export const MAX_LINK_LENGTH = 2_000;

export interface ContentLink {
  /** May be empty, and then the link goes by its host's name. */
  label: string;
  url: string;
}

export interface Content {
  markdown: string;
  links: ContentLink[];
}

export interface RoleContent extends Content {
  role: number;
  /** Counts saves, from 1. A save names the one that it replaces, or 0 if there is none. */
  revision: number;
  /** Unix seconds. */
  updatedAt: number;
}

/** What `GET /api/access/[id]/content` answers. */
export interface ContentList {
  /** Differs between two chains that hold the same addresses, such as two runs of the demo. */
  deployment: string;
  items: RoleContent[];
}

/** Why a text can't be stored as it is, or undefined if it can. */
export function checkText(text: string, maxLength: number): string | undefined {
  if (text.length > maxLength) {
    return `Too long: this has ${text.length} characters, and the limit is ${maxLength}.`;
  }
  if (text.includes("\0") || !text.isWellFormed()) {
    return "This holds a character that is not text. It may have come from a binary file.";
  }
  return undefined;
}

export function checkLink(url: string): string | undefined {
  if (safeLink(url)) return checkText(url, MAX_LINK_LENGTH);
  return "A link is a whole address that starts with https:// and has no user name in it.";
}
