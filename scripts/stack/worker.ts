import { script } from "@/scripts/stack/child";
import type { Service } from "@/scripts/stack/supervisor";
import type { Environment } from "@/server/config/settings";

/** A worker in a process of its own. */
export function workerService(settings: Environment): Service {
  let isRunning = false;
  return {
    name: "worker",
    title: "The worker",
    args: script("worker/main.ts"),
    env: settings,
    prepare: async () => void (isRunning = false),
    onLine: (line) => void (isRunning ||= line === "The worker is running."),
    isReady: async () => isRunning,
  };
}
