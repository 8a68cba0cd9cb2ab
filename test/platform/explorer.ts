// A stand-in for an explorer, on loopback: the three calls of Etherscan's API that Hardhat makes.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";

export async function startExplorer(t: TestContext, apiKey: string) {
  const explorer = {
    /** Each submission's fields, in order. */
    submissions: [],
    /** The name of a contract that it has yet to see on the chain. */
    unseen: undefined,
  };
  const find = (address) => explorer.submissions.find((one) => one.contractaddress === address);

  function answer({ apikey, action, address }, form) {
    if (apikey !== apiKey) return ["0", "Invalid API Key"];
    if (action === "getsourcecode") return ["1", [{ SourceCode: find(address)?.sourceCode ?? "" }]];
    if (action === "checkverifystatus") return ["1", "Pass - Verified"];
    if (form.contractname.endsWith(`:${explorer.unseen}`)) {
      return ["0", `Unable to locate ContractCode at ${form.contractaddress}`];
    }
    return ["1", `${explorer.submissions.push(form)}`];
  }

  const server = createServer(async (request, response) => {
    const fields = (encoded) => Object.fromEntries(new URLSearchParams(encoded));
    const [status, result] = answer(fields(request.url.split("?")[1]), fields(await text(request)));
    response.writeHead(200, { "content-type": "application/json", connection: "close" });
    response.end(JSON.stringify({ status, result }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  return Object.assign(explorer, { url: `http://127.0.0.1:${server.address().port}/api` });
}
