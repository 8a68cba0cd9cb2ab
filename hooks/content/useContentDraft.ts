import { useQueryClient } from "@tanstack/react-query";

import { useDraft } from "@/hooks/browser/useDraft";
import { useWallet } from "@/hooks/chain/useWallet";
import { useGateWrite } from "@/hooks/session/useGate";
import type { Content, ContentList, RoleContent } from "@/lib/content/schemas";
import { askGate, hasStatus } from "@/lib/http/api";

/** `revision` is the one that the edit began from. */
type Draft = Content & { revision: number };

export interface ContentDraft {
  /** The edit, or else what is saved. */
  content: Content;
  saved: RoleContent | undefined;
  isEdited: boolean;
  /** Something else was saved after the edit began. */
  isOvertaken: boolean;
  isSaving: boolean;
  error: Error | null;
  edit(change: Partial<Content>): void;
  discard(): void;
  /** Saves over what `saved` shows, so warn first if `isOvertaken`. */
  save(content: Content): void;
}

const EMPTY = { markdown: "", links: [], revision: 0 };

const textOf = ({ markdown, links }: Content): string =>
  JSON.stringify([markdown, links.map(({ label, url }) => [label, url])]);

/** A role's content under edit. The edit stays in this browser until the server has it. */
export function useContentDraft(accessId: bigint, role: number, list: ContentList): ContentDraft {
  const queryClient = useQueryClient();
  const { account } = useWallet();
  const name = ["content", list.deployment, accessId, role, account].join(".");
  const [stored, setDraft, clearDraft] = useDraft<Draft | null>(name, 1, null);
  const saved = list.items.find((item) => item.role === role);
  const { markdown, links, revision } = saved ?? EMPTY;
  const base = { markdown, links, revision };
  const draft = stored && textOf(stored) !== textOf(base) ? stored : undefined;

  const path = `access/${accessId}/content` as const;
  const write = useGateWrite(async (content: Content) => {
    const body = { markdown: content.markdown, links: content.links, revision };
    const result = await askGate(`${path}/${role}`, "PUT", body);
    queryClient.setQueriesData<ContentList>({ queryKey: ["gate", path] }, (old) => {
      return old && { ...old, items: [...old.items.filter((item) => item.role !== role), result] };
    });
    // What was typed while it saved goes on from the new revision.
    setDraft((now) => (now && now !== stored ? { ...now, revision: result.revision } : null));
    return result;
  }, path);

  return {
    content: draft ?? base,
    saved,
    isEdited: Boolean(draft),
    isOvertaken: draft !== undefined && draft.revision < revision,
    isSaving: write.isPending,
    // A conflict shows as `isOvertaken`, once the other version has been read.
    error: hasStatus(write.error, 409) && draft?.revision !== revision ? null : write.error,
    edit(change) {
      const next = { ...(draft ?? base), ...change };
      setDraft(textOf(next) === textOf(base) ? null : next);
    },
    discard() {
      clearDraft();
      write.reset();
    },
    save: write.mutate,
  };
}
