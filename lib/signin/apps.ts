// Apps that let in an access's members, by OpenID Connect.
import { checkText } from "@/lib/text/userText";

export const MAX_APPS = 10;
export const MAX_APP_NAME_LENGTH = 60;
export const MAX_REDIRECTS = 10;
const MAX_REDIRECT_LENGTH = 500;

/** Why members can't be sent to an address. */
export function checkRedirect(text: string): string | undefined {
  const url = URL.canParse(text) && !/\s/.test(text) ? new URL(text) : undefined;
  const isLoopback =
    url?.protocol === "http:" && ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
  if (!url || (url.protocol !== "https:" && !isLoopback))
    return "A redirect address starts with https://, or with http:// for localhost.";
  if (text.includes("#") || url.username || url.password)
    return "A redirect address has no #, user name or password.";
  return checkText(text, MAX_REDIRECT_LENGTH);
}
