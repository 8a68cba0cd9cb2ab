import { once } from "node:events";

import { SMTPServer } from "smtp-server";

import { findFreePorts } from "@/scripts/stack/ports";

export interface MailServer {
  url: string;
  /** How many mails each address has had. */
  counts: Map<string, number>;
  close: () => void;
}

/** An SMTP server on loopback that only counts. */
export async function startMailServer(): Promise<MailServer> {
  const counts = new Map<string, number>();
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData(stream, { envelope }, next) {
      stream.resume().on("end", () => {
        for (const { address } of envelope.rcptTo)
          counts.set(address, (counts.get(address) ?? 0) + 1);
        next();
      });
    },
  }).on("error", () => {});
  const { web: port } = await findFreePorts();
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { url: `smtp://127.0.0.1:${port}`, counts, close: () => server.close() };
}
