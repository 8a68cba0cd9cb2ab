// A browser that translates a page swaps its text nodes for <font> elements. React goes on writing
// to the nodes that it made, so a price stays as it was, and it throws when it removes one. Text
// that is an element's only child is safe, since React writes that through the element. So every
// text is given an element of its own here, which also carries its direction.
import Link from "next/link";
import { createElement, type ElementType, type ReactNode } from "react";

import { hasRightToLeft } from "@/lib/text/direction";

export type Props = { children?: unknown } & Record<string, unknown>;
type Text = string | number | bigint;

/** Elements that can't hold a span. */
const TEXT_ONLY: readonly ElementType[] = ["option", "textarea", "title", "style", "text", "tspan"];

/** A page can be translated before it hydrates. In development, a difference is still reported. */
const suppressHydrationWarning = process.env.NODE_ENV === "production";

/** An element's props, with no text among its children that React would hold a node for. */
export function encloseText(type: ElementType, props: Props): Props {
  const { children } = props;
  if (!holdsText(children)) return props;

  const parts: unknown[] = Array.isArray(children) ? children : [children];
  const shown = parts.filter((part) => !isBlank(part));
  if (TEXT_ONLY.includes(type))
    return shown.every(isText) ? withText(props, shown.join("")) : props;

  const [text, ...others] = joinTexts(shown).filter((part) => !isBlank(part));
  const isFragment = typeof type === "symbol";
  if (isFragment || !isText(text) || others.length > 0) {
    return { ...props, children: enclose(parts) };
  }
  if (typeof type === "string" || type === Link) return withText(props, String(text));
  // A component puts its children in JSX of its own, so they come here again.
  return isText(children) ? props : { ...props, children: text };
}

function withText(props: Props, text: string): Props {
  const direction = hasRightToLeft(text) && { dir: "auto" };
  return { ...direction, suppressHydrationWarning, ...props, children: text };
}

function enclose(parts: unknown[]): unknown[] {
  return joinTexts(parts).map((part, index): unknown => {
    if (Array.isArray(part)) return holdsText(part) ? enclose(part) : part;
    return isText(part) ? toSpan(String(part), `text-${index}`) : part;
  });
}

function toSpan(text: string, key: string): ReactNode {
  // A bare space takes no place in a flex row or a grid, and neither may its span.
  const className = text.trim() ? undefined : "contents";
  return createElement("span", withText({ key, className }, text));
}

/**
 * Joins neighbouring texts, so that a sentence is translated whole. One with a direction of its own
 * stays apart. Nulls fill the places that are freed, since React knows a child by its place.
 */
function joinTexts(parts: unknown[]): unknown[] {
  const joined = [...parts];
  let start: number | undefined;
  for (const [index, part] of parts.entries()) {
    if (isBlank(part)) continue;
    if (!isText(part) || hasRightToLeft(String(part))) start = undefined;
    else if (start === undefined) start = index;
    else {
      joined[start] = `${joined[start]}${part}`;
      joined[index] = null;
    }
  }
  return joined;
}

function holdsText(children: unknown): boolean {
  return Array.isArray(children) ? children.some(holdsText) : isText(children);
}

function isText(child: unknown): child is Text {
  return child !== "" && ["string", "number", "bigint"].includes(typeof child);
}

function isBlank(child: unknown): boolean {
  return child === null || child === undefined || child === "" || typeof child === "boolean";
}
