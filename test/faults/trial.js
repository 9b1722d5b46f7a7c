// Runs program.js under a heap cap, and checks that what arrived and what was counted add up to what it logged.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { linesOf } from "../support/process.js";
import { numberIn, SEED } from "./records.js";

const PROGRAM = fileURLToPath(new URL("program.js", import.meta.url));
/** Set it to the path of another version of Node to put that on trial. */
const NODE = process.env.FAULTS_NODE ?? process.execPath;

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 });

/** The sum of the counts in Logseam's messages. */
export const countedIn = (text) =>
  [...text.matchAll(/^logseam: .* dropped (\d+) records/gm)].reduce((sum, [, count]) => sum + Number(count), 0);

/** The ways to end, each with the status that Node gives it. Those that the program takes itself follow a burst in the same tick. */
export const ENDINGS = {
  "a natural end": { step: "process.exitCode = 3", status: { code: 3 } },
  "process.exit()": { step: "process.exit(4)", status: { code: 4 } },
  "an uncaught error": { step: 'process.nextTick(() => { throw new Error("boom") })', status: { code: 1 } },
  SIGTERM: { status: { signal: "SIGTERM" } },
};

class App {
  stderr = "";
  logged = 0;
  #answers = [];

  constructor(child) {
    this.child = child;
    child.stdin.on("error", () => {});
    child.stderr?.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    createInterface({ input: child.stdio[3] }).on("line", (line) => {
      const news = JSON.parse(line);
      if ("logged" in news) this.logged = news.logged;
      else this.#answers.shift()(news.result);
    });
    this.ended = once(child, "close").then(([code, signal]) => (signal ? { signal } : { code }));
  }

  get counted() {
    return countedIn(this.stderr);
  }

  /** Runs a step, and resolves with what it returns. If the program ends first, it resolves with how. */
  run(step) {
    this.child.stdin.write(`${JSON.stringify(step)}\n`);
    return Promise.race([new Promise((resolve) => this.#answers.push(resolve)), this.ended]);
  }

  says(pattern) {
    return eventually(() => expect(this.stderr).toMatch(pattern));
  }

  /** Logs a last burst and ends in one of the ENDINGS, which must give its usual status. */
  async end(how = "a natural end", count = 0) {
    const { step = "", status } = ENDINGS[how];
    await this.run(`burst(${count}); ${step}`);
    if (status.signal) this.child.kill(status.signal);
    else if (how === "a natural end") this.child.stdin.end();
    expect(await this.ended, this.stderr.slice(-2000)).toEqual(status);
  }
}

/** One test's processes, folders and servers. The helpers of test/support cannot serve tests that run side by side. */
class Trial {
  #undos = [];

  constructor(meta) {
    this.meta = meta;
  }

  after(undo) {
    this.#undos.unshift(undo);
  }

  async finish() {
    for (const undo of this.#undos) await undo();
  }

  folder() {
    const folder = mkdtempSync(join(tmpdir(), "logseam-"));
    this.after(() => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }

  spawn(command, args, options) {
    const child = spawn(command, args, { ...options, env: { PATH: process.env.PATH, SEED, ...options?.env } });
    const exited = once(child, "exit");
    this.after(() => child.kill("SIGKILL") && exited);
    return child;
  }

  /** Starts the program and runs its set-up. `maxFileSize` is in bytes, and `heap` in megabytes. */
  async start(setUp, { stdout = "ignore", stderr = "pipe", heap = 64, maxFileSize, env } = {}) {
    const limit = maxFileSize ? ["prlimit", `--fsize=${maxFileSize}:`] : [];
    const [command, ...args] = [...limit, NODE, `--max-old-space-size=${heap}`, PROGRAM];
    const app = new App(this.spawn(command, args, { stdio: ["pipe", stdout, stderr, "pipe"], env }));
    expect(await app.run(setUp), app.stderr).toBeNull();
    return app;
  }

  /**
   * Each record is among the lines once, whole and in order, or is counted. `stumps` is how many lines may be the
   * start of a record whose rest the output never took. `unknown` is how many records the system may lose without telling.
   */
  audit(app, text, { stumps = 0, unknown = 0, counted = app.counted } = {}) {
    const { logged } = app;
    // The record of the crash, and Logseam's own messages where they share the output, are not among the numbered ones.
    const lines = linesOf(text).filter(
      (line) => !/^logseam: |^\{.*"(msg|message)":"uncaught exception".*\}$/.test(line),
    );
    const numbers = lines.map(numberIn).filter((n) => n !== undefined);
    const torn = lines.filter((line) => numberIn(line) === undefined);
    expect(torn.slice(stumps).map((line) => line.slice(0, 200))).toEqual([]);
    expect(numbers.filter((n, index) => n <= numbers[index - 1] || n >= logged)).toEqual([]);

    const crashes = app.child.exitCode === 1 ? 1 - text.split(/uncaught exception.*\}\n/).slice(1).length : 0;
    const missing = logged + crashes - numbers.length - counted;
    const account = `${logged} logged, ${numbers.length} delivered, ${counted} counted\n${app.stderr.slice(-2000)}`;
    expect(missing, account).toBeGreaterThanOrEqual(0);
    expect(missing, account).toBeLessThanOrEqual(unknown);
    this.meta.records = { logged: logged + crashes, delivered: numbers.length, counted, unknown: missing };
    return numbers;
  }
}

/** A test that runs beside the others of its file, since most of its time is waiting. */
export function trial(name, body) {
  test.concurrent(name, { timeout: 120_000 }, async ({ task, onTestFinished }) => {
    const current = new Trial(task.meta);
    onTestFinished(() => current.finish());
    await body(current);
  });
}
