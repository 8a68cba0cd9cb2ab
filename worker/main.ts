// A worker in a process of its own, which `npm run serve worker` starts on PostgreSQL.
import { log } from "@/server/log/log";
import { startWorker } from "@/worker/start";

const worker = await startWorker();
log.info("The worker is running.");

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => void worker.stop().finally(() => process.exit()));
}
