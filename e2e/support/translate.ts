/**
 * Runs in the page, and does to it what Chrome's translator does: each text node, now and later, is
 * swapped for <font> elements. The words stay, so that a test can still find them.
 */
export function translatePage() {
  function translate() {
    const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
    const texts: Text[] = [];
    while (walker.nextNode()) texts.push(walker.currentNode as Text);
    for (const text of texts) {
      const isSkipped = text.parentElement!.closest("font, script, style, textarea, title, option");
      if (isSkipped || !text.data.trim()) continue;
      const [outer, inner] = [document.createElement("font"), document.createElement("font")];
      inner.textContent = text.data;
      outer.append(inner);
      text.replaceWith(outer);
    }
  }
  document.addEventListener("DOMContentLoaded", () => {
    translate();
    new MutationObserver(translate).observe(document.body, { childList: true, subtree: true });
  });
}
