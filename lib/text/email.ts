export const EMAIL_ADVICE = "Expected an email address, such as name@example.org.";

/** Letters of any script (RFC 6531), and no quotes, comments or lists. */
const EMAIL = /^([\p{L}\p{M}\p{N}_'+-]+(?:\.[\p{L}\p{M}\p{N}_'+-]+)*)@([\p{L}\p{M}\p{N}.-]+)$/u;
const ASCII_DOMAIN = /^([a-z\d][a-z\d-]*\.)+([a-z]{2,}|xn--[a-z\d-]+)$/;
const MAX_EMAIL_BYTES = 254;

export function isEmail(text: string): boolean {
  // It may travel in either spelling.
  const fits = (one: string): boolean => new TextEncoder().encode(one).length <= MAX_EMAIL_BYTES;
  if (!fits(text) || !EMAIL.test(text)) return false;
  const [name, domain] = splitEmail(text);
  return ASCII_DOMAIN.test(domain) && fits(`${name}@${domain}`);
}

/** The same for every way of writing one address. */
export function foldEmail(email: string): string {
  const [name, domain] = splitEmail(email);
  return `${name.normalize("NFKC").toLowerCase()}@${domain}`;
}

function splitEmail(email: string): [name: string, asciiDomain: string] {
  const [name = "", domain = ""] = email.split("@");
  const url = `http://${domain}`;
  return [name, URL.canParse(url) ? new URL(url).hostname : ""];
}
