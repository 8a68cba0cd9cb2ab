import { browserStorage, tabStorage } from "@/lib/browser/storage";
import { createStore } from "@/lib/browser/store";

/** A form's saved text, or "" if there is none. */
export interface Draft {
  get: () => string;
  save: (text: string) => void;
  clear: () => void;
  subscribe: (listener: () => void) => () => void;
}

const drafts = new Map<string, Draft>();

/**
 * A tab shows the browser's latest draft until it changes it. From then on it has a copy of its
 * own, which no other tab can touch. A new tab takes up the one that was last changed or left.
 */
export function getDraft(key: string): Draft {
  const draft = drafts.get(key) ?? openDraft(key);
  drafts.set(key, draft);
  return draft;
}

function openDraft(key: string): Draft {
  let own = tabStorage.get(key);
  const store = createStore(own ?? browserStorage.get(key) ?? "");

  window.addEventListener("storage", (event) => {
    if (event.key === key && own === null) store.set(event.newValue ?? "");
  });
  window.addEventListener("pagehide", () => {
    if (own) browserStorage.set(key, own);
  });

  function keep(text: string | null): void {
    own = text;
    // An older copy must not outlive a newer one that has no room.
    tabStorage.set(key, null);
    tabStorage.set(key, text);
    store.set(text ?? "");
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    save(text) {
      browserStorage.set(key, text);
      keep(text);
    },
    clear() {
      if (browserStorage.get(key) === store.get()) browserStorage.set(key, null);
      // What is left is another tab's, and must not fill this form.
      keep(browserStorage.get(key) === null ? null : "");
    },
  };
}
