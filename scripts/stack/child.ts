import { spawn, type ChildProcess } from "node:child_process";
import { appendFileSync, mkdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { pathToFileURL } from "node:url";

import type { Environment } from "@/server/config/settings";

const GRACE_MS = 8_000;
const TAIL_LINES = 30;

const NO_TELEMETRY = {
  NEXT_TELEMETRY_DISABLED: "1",
  PONDER_TELEMETRY_DISABLED: "1",
  HARDHAT_DISABLE_TELEMETRY: "true",
};

/** A Node program to run from the project's root. */
export interface Program {
  /** Names its log file. */
  name: string;
  /** Starts a sentence about it, as in "The indexer". */
  title: string;
  /** Node's arguments. See `tool` and `script`. */
  args: readonly string[];
  env?: Environment;
  /** Shows its output as it comes, as well as logging it. With "json", every line is JSON. */
  echo?: boolean | "json";
  /** Takes secrets out of each line of its output, before anything else sees it. */
  redact?: (line: string) => string;
  /** Gets each line of its output, without colours. */
  onLine?: (line: string) => void;
}

/** The arguments that run an installed command-line tool. */
export function tool(name: string, ...args: string[]): string[] {
  return [realpathSync(path.join("node_modules", ".bin", name)), ...args];
}

/** The arguments that run one of our TypeScript files. */
export function script(file: string, ...args: string[]): string[] {
  return ["--import", "tsx", file, ...args];
}

/** A running program, whose output goes to a log file. It ends if this process does. */
export class Child {
  /** Resolves once it has ended, with its exit code or the signal that ended it. */
  readonly ended: Promise<number | NodeJS.Signals>;
  isRunning = true;
  wasStopped = false;

  readonly #process: ChildProcess;
  readonly #logFile?: string;
  readonly #tail: string[] = [];

  constructor(
    readonly program: Program,
    logFolder?: string,
  ) {
    if (logFolder) {
      mkdirSync(logFolder, { recursive: true });
      this.#logFile = path.resolve(logFolder, `${program.name}.log`);
    }

    const watchdog = pathToFileURL("scripts/launch/watchdog.mjs").href;
    const child = spawn(process.execPath, ["--import", watchdog, ...program.args], {
      env: { ...process.env, ...NO_TELEMETRY, ...program.env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on("line", (line) => this.#record(program.redact?.(line) ?? line));
    }
    this.#process = child;
    this.ended = new Promise((resolve) => {
      const end = (code: number | null, signal?: NodeJS.Signals | null): void => {
        this.isRunning = false;
        resolve(signal ?? code ?? 1);
      };
      child.on("close", end).on("error", (error) => {
        this.#record(error.message);
        end(1);
      });
      // A process that it left behind may hold the pipes open, and then `close` never comes.
      child.on("exit", (code, signal) => setTimeout(end, 1_000, code, signal).unref());
    });
  }

  /** Asks it to end, and kills it if it will not. */
  async stop(): Promise<void> {
    this.wasStopped = true;
    this.#process.kill("SIGTERM");
    const timer = setTimeout(() => this.#process.kill("SIGKILL"), GRACE_MS);
    await this.ended;
    clearTimeout(timer);
  }

  /** A message that says what happened to it, and shows its last output. */
  explain(what: string): string {
    const output = this.program.echo ? [] : this.#tail.map((line) => `  │ ${line}`);
    const log = this.#logFile ? [`Its log is ${this.#logFile}`] : [];
    return [`${this.program.title} ${what}.`, ...output, ...log].join("\n");
  }

  #record(line: string): void {
    const { echo, name } = this.program;
    const plain = stripVTControlCharacters(line);
    if (echo === true) console.log(`[${name}] ${line}`);
    if (echo === "json" && plain.trim()) console.log(toJsonLine(name, plain));
    this.program.onLine?.(plain);
    if (this.#logFile) appendFileSync(this.#logFile, `${plain}\n`);
    if (plain.trim() && this.#tail.push(plain) > TAIL_LINES) this.#tail.shift();
  }
}

export function describeEnd(end: number | NodeJS.Signals): string {
  return typeof end === "number" ? `exit code ${end}` : `signal ${end}`;
}

/** Says which part wrote a line, and wraps one that a library wrote as plain text. */
export function toJsonLine(part: string, line: string): string {
  try {
    if (line.startsWith("{")) return JSON.stringify({ part, ...JSON.parse(line) });
  } catch {
    // It only looked like JSON.
  }
  return JSON.stringify({ part, time: new Date().toISOString(), msg: line });
}
