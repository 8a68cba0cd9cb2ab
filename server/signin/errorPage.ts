import { html } from "hono/html";

const SENTENCES: Record<string, string> = {
  invalid_client:
    "This app is not known here. It may have been removed, or its seller may have changed.",
  invalid_redirect_uri:
    "This app wants to send you to an address that its seller has not listed, so we stopped.",
  invalid_request:
    "This sign-in is incomplete, or has taken too long. Go back to the app, and start again.",
};

const OTHERWISE = "Signing in does not work just now. Go back to the app, and try again.";

/** For a person whom the provider can't send back to the app. */
export async function writeErrorPage({
  error,
  error_description: detail,
}: {
  error: string;
  error_description?: string | undefined;
}): Promise<string> {
  const page = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <meta name="color-scheme" content="light dark" />
        <title>You are not signed in · Latchkey</title>
      </head>
      <body
        style="max-width:32rem;margin:4rem auto;padding:0 1rem;font:16px/1.5 system-ui,sans-serif"
      >
        <main>
          <h1 style="font-size:1.5rem">You are not signed in</h1>
          <p>${SENTENCES[error] ?? OTHERWISE}</p>
          <p style="font-size:13px">For its developer: <code>${error}</code> ${detail}</p>
        </main>
      </body>
    </html>`;
  return page.toString();
}
