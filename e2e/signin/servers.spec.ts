import { request as forward } from "node:http";

import { joinAs, usd } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { mintLetters } from "@/e2e/people/setup";
import { connectApp, listen, registerApp, startSite } from "@/e2e/signin/setup";
import { expect } from "@/e2e/support/fixtures";
import { test } from "@/e2e/support/ownServers";

test("a sign-in begins on one server and ends on another, outlasts a restart, and loses nothing while the RPC is down", async ({
  page,
  wallet,
  chain,
  startServer,
}) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount({ dollars: usd(5) })];
  const accessId = await mintLetters(chain, holder, { Monthly: 5 });
  await joinAs(chain, member, accessId);

  let [upstream, isRpcDown] = ["", false];
  const pass = (to, request, response) =>
    request.pipe(
      forward(
        to + request.url,
        { method: request.method, headers: request.headers, agent: false },
        (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ).on("error", () => response.destroy()),
    );
  const balancer = await listen((request, response) => pass(upstream, request, response));
  const rpc = await listen((request, response) =>
    isRpcDown ? response.writeHead(502).end() : pass(chain.stack.rpcUrl, request, response),
  );
  const [site, settings] = [await startSite(), { APP_ORIGIN: balancer.url, RPC_URL: rpc.url }];
  const [first, second] = await Promise.all([startServer(settings), startServer(settings)]);

  upstream = first.url;
  await wallet.use(holder);
  const app = await connectApp(
    await registerApp(
      page,
      accessId,
      { Name: "Wiki", "Redirect addresses": `${site.url}/back` },
      balancer.url,
    ),
    `${site.url}/back`,
  );
  await wallet.use(member);
  await page.goto(app.url());
  await signIn(page);
  await button(page, "Allow").waitFor();
  upstream = second.url;
  await button(page, "Allow").click();
  const tokens = await app.finish(page);

  await Promise.all([first.stop(), second.stop()]);
  upstream = (await startServer(settings)).url;
  const sub = member.address.toLowerCase();
  expect((await app.userInfo(tokens)).sub).toBe(sub);

  isRpcDown = true;
  await expect(app.refresh(tokens)).rejects.toMatchObject({ cause: { status: 503 } });
  await expect(app.userInfo(tokens)).rejects.toMatchObject({ status: 503 });
  await page.goto(app.url());
  await expect(page.getByText("The chain can't be reached")).toBeVisible();
  isRpcDown = false;
  expect((await app.refresh(tokens)).claims().sub).toBe(sub);
  for (const server of [balancer, rpc, site]) server.close();
});
