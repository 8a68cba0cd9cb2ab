// A worker in a process of its own, which `npm run serve worker` starts on PostgreSQL.
import { startWorker } from "@/worker/start";

const worker = await startWorker();
console.log("The worker is running.");

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => void worker.stop().finally(() => process.exit()));
}
