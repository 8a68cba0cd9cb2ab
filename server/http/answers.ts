// Answers that are not JSON.

export function seeOther(location: string, headers: Headers): Response {
  headers.set("location", location);
  return new Response(null, { status: 303, headers });
}

/** A file that the browser saves, and never shows. */
export function download(
  body: BodyInit,
  { name, type }: { name: string; type: string },
  headers: Headers,
): Response {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  headers.set("content-type", type);
  headers.set("content-disposition", `attachment; filename*=UTF-8''${encoded}`);
  return new Response(body, { headers });
}
