// `npm run build:app`: the production build that `npm start`, `npm test` and `npm run serve` use.
import { runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { ensureWebBuild } from "@/scripts/stack/webBuild";

await runCommand(async () => {
  const isDone = await supervise({ logFolder: ".latchkey/logs" }, async (supervisor) => {
    console.log(`The app is built in ${await ensureWebBuild(supervisor)}.`);
  });
  if (!isDone) process.exitCode = 1;
});
