// A letter as a mail's two bodies. The template escapes every value.
import { html, raw } from "hono/html";
import QRCode from "qrcode";

import type { Letter } from "@/lib/notices/schemas";
import type { Mail } from "@/worker/mail/mail";
import { renderMarkdown } from "@/worker/mail/markdown";

interface Links {
  origin: string;
  unsubscribe: Mail["unsubscribe"];
}

const cidOf = (place: number): string => `ticket-${place + 1}@latchkey`;

/** The pictures that `toHtml` names. */
export function drawTickets({
  tickets = [],
}: Letter): Promise<{ filename: string; cid: string; content: Buffer }[]> {
  return Promise.all(
    tickets.map(async ({ title, pass }, place) => ({
      filename: `${title}.png`,
      cid: cidOf(place),
      content: await QRCode.toBuffer(pass, { width: 480 }),
    })),
  );
}

export function toPlainText(
  { paragraphs, rows = [], tickets = [], markdown, link }: Letter,
  { origin, unsubscribe }: Links,
): string {
  const parts = [
    ...paragraphs,
    rows.map((row) => row.join(": ")).join("\n"),
    tickets.map(({ title, pass }) => `${title}: ${pass}`).join("\n"),
    markdown,
    `${link.label}: ${origin}${link.path}`,
    unsubscribe && `${unsubscribe.why} To unsubscribe: ${origin}${unsubscribe.path}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

export async function toHtml(
  { subject, paragraphs, rows = [], tickets = [], markdown, link }: Letter,
  { origin, unsubscribe }: Links,
): Promise<string> {
  const cell = "padding:10px 0;border-top:1px solid #e4e4e7";
  const page = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <title>${subject}</title>
      </head>
      <body
        style="margin:0;padding:24px 16px;background:#f6f6f7;color:#18181b;font:16px/1.5 system-ui,Arial,sans-serif"
      >
        <div role="main" style="max-width:520px;margin:auto;overflow-wrap:anywhere">
          <div style="padding:24px;background:#fff;border:1px solid #e4e4e7;border-radius:12px">
            <h1 style="margin:0;font-size:20px;line-height:1.3">${subject}</h1>
            ${paragraphs.map((text) => html`<p>${text}</p>`)}
            <table role="presentation" style="width:100%;border-collapse:collapse;font-size:15px">
              ${rows.map(
                ([label, value]) =>
                  html`<tr>
                    <td style="${cell};padding-right:16px;white-space:nowrap;color:#52525b">
                      ${label}
                    </td>
                    <td style="${cell};text-align:right">${value}</td>
                  </tr>`,
              )}
            </table>
            ${tickets.map(({ title }, place) => html`<p style="text-align:center"><img src="cid:${cidOf(place)}" alt="${title}, as a QR code" width="240" height="240" /><br />${title}. Show it at the door.</p>`)}
            ${markdown && html`<div dir="auto">${raw(renderMarkdown(markdown, origin))}</div>`}
            <a
              href="${origin}${link.path}"
              style="display:inline-block;margin-top:12px;padding:10px 18px;border-radius:8px;background:#4f46e5;color:#fff;font-weight:600;text-decoration:none"
              >${link.label}</a
            >
          </div>
          ${unsubscribe && html`<p style="font-size:13px;color:#52525b">${unsubscribe.why} <a href="${origin}${unsubscribe.path}" style="color:inherit">Unsubscribe</a></p>`}
        </div>
      </body>
    </html>`;
  return page.toString();
}
