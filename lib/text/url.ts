/** The link if it is https and carries no user name, which can make it look like another site. */
export function safeLink(value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  try {
    const url = new URL(value.trim());
    return url.protocol === "https:" && !url.username && !url.password ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** The source if it is https or an inline picture. Scripts in an SVG don't run inside `<img>`. */
export function safeImage(value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  const isInline = /^data:image\/(png|jpe?g|gif|webp|avif|svg\+xml)[;,]/i.test(value);
  return isInline ? value : safeLink(value);
}
