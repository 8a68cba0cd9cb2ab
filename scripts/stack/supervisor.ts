import { setTimeout as pause } from "node:timers/promises";

import { Child, describeEnd, type Program } from "@/scripts/stack/child";
import { CommandError } from "@/scripts/stack/errors";

const POLL_MS = 150;
const START_LIMIT_MS = 10 * 60_000;

/** A program that keeps running. */
export interface Service extends Program {
  /** Runs before each start. */
  prepare?: () => Promise<void>;
  /** Asked until it says yes. A failure counts as a no. */
  isReady: () => Promise<boolean>;
}

export interface SupervisorOptions {
  /** Where each program gets a log file, if anywhere. */
  logFolder?: string;
  /** Told when a service that was ready ends without being asked to. */
  onDeath?: (name: string, message: string) => void;
  /** Told as each step begins and ends. */
  onProgress?: (line: string) => void;
}

/** Runs tasks and services, and sees to it that none is left behind. */
export class Supervisor {
  readonly #options: SupervisorOptions;
  readonly #children = new Map<string, Child>();
  readonly #cleanUps: (() => void)[] = [];
  #isClosed = false;

  constructor(options: SupervisorOptions) {
    this.#options = options;
  }

  /** Reports a step as it begins, and its time when it ends. */
  async step<T>(label: string, work: () => Promise<T>): Promise<T> {
    const began = performance.now();
    this.#options.onProgress?.(`… ${label}`);
    const result = await work();
    const seconds = ((performance.now() - began) / 1_000).toFixed(1);
    this.#options.onProgress?.(`✓ ${label} (${seconds} s)`);
    return result;
  }

  /** Runs a program to its end, and throws if it fails. */
  async run(program: Program): Promise<void> {
    const child = this.#spawn(program);
    const end = await child.ended;
    if (end !== 0) throw new CommandError(child.explain(`failed (${describeEnd(end)})`));
  }

  /** Starts a service and waits until it is ready. */
  async start(service: Service): Promise<void> {
    if (this.#children.get(service.name)?.isRunning) return;
    await service.prepare?.();

    const child = this.#spawn(service);
    const deadline = Date.now() + START_LIMIT_MS;
    while (!(await service.isReady().catch(() => false)) || !child.isRunning) {
      if (!child.isRunning) {
        throw new CommandError(
          child.explain(`could not start (${describeEnd(await child.ended)})`),
        );
      }
      if (Date.now() > deadline) {
        await child.stop();
        throw new CommandError(child.explain("was not ready after ten minutes"));
      }
      await pause(POLL_MS);
    }

    void child.ended.then((end) => {
      if (child.wasStopped) return;
      this.#options.onDeath?.(service.name, child.explain(`stopped (${describeEnd(end)})`));
    });
  }

  async stop(name: string): Promise<void> {
    await this.#children.get(name)?.stop();
  }

  /** Registers something to undo once everything has stopped. */
  onClose(cleanUp: () => void): void {
    this.#cleanUps.push(cleanUp);
  }

  /** Stops everything, and lets nothing more start. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#children.values()].map((child) => child.stop()));
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }

  #spawn(program: Program): Child {
    if (this.#isClosed) throw new CommandError(`${program.title} was cancelled.`);
    const child = new Child(program, this.#options.logFolder);
    this.#children.set(program.name, child);
    return child;
  }
}

/** Whether a URL answers with a success. */
export async function answers(url: string): Promise<boolean> {
  const response = await fetch(url, { signal: AbortSignal.timeout(60_000) });
  await response.body?.cancel();
  return response.ok;
}
