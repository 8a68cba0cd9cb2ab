// A real SMTP server and a seller's webhook endpoint, both on loopback.
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer, text } from "node:stream/consumers";

import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

const replyOf = (line: string) =>
  Object.assign(new Error(line.slice(4)), { responseCode: Number(line.slice(0, 3)) });

export async function startInbox(port = 0) {
  const inbox = {
    mails: [],
    isDown: false,
    /** It greets with a 421, and hangs up. */
    isClosed: false,
    /** A line to answer RCPT with, such as "550 5.1.1 No such user". */
    refusal: "",
    url: "",
    close: () => new Promise((done) => server.close(done)),
  };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect: (_session, next) => next(inbox.isClosed ? replyOf("421 Closed") : null),
    onMailFrom: (_from, _session, next) => next(inbox.isDown ? replyOf("421 Try later") : null),
    onRcptTo: (_to, _session, next) => next(inbox.refusal ? replyOf(inbox.refusal) : null),
    async onData(stream, { envelope }, next) {
      const whole = await buffer(stream).catch(() => undefined);
      if (!whole) return next(replyOf("451 Its sender hung up"));
      const mail = await PostalMime.parse(whole);
      inbox.mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      next();
    },
  });
  server.on("error", () => {});
  await once(server.listen(port, "127.0.0.1"), "listening");
  inbox.url = `smtp://127.0.0.1:${server.server.address().port}`;
  return inbox;
}

/** `answer` gives each request's status, and may take its time. */
export async function startEndpoint(answer = () => 200) {
  const endpoint = {
    requests: [],
    answer,
    url: "",
    close: () => void server.close().closeAllConnections(),
  };
  const server = createServer(async (request, response) => {
    const { headers, url: path } = request;
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    endpoint.requests.push({ headers, path, body });
    response.writeHead(await endpoint.answer(), { location: "/elsewhere" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  endpoint.url = `http://127.0.0.1:${server.address().port}/hook`;
  return endpoint;
}
