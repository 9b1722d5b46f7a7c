// `logseam doctor`: runs a command as it is given, and then reports on its logging.

import { spawn } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { stdioOutput } from "@logseam/node";
import { fail } from "../command/failure.js";
import { readJournals } from "./journal.js";
import { asJson, examine } from "./report.js";
import { asText } from "./text.js";

const HELP = `Usage: logseam doctor [--json FILE] -- command...

Runs the command until it ends or is stopped. Then says on stderr which loggers
it has, what did not become a record, and which rules matched nothing.

  --json FILE  Also save the report

  logseam doctor -- node --require logseam/register server.js
`;

const SIGNALS = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2"] as const;

type Ending = { status: number | null; signal: NodeJS.Signals | null };

function readArguments(args: string[]): { json: string | undefined; command: string[] } | "help" {
  const rest = [...args];
  let json: string | undefined;
  while (rest[0]?.startsWith("-")) {
    const [flag, value] = (rest.shift() as string).split(/=(.*)/s);
    if (flag === "--") break;
    if (flag === "--help" || flag === "-h") return "help";
    if (flag !== "--json") throw new Error(`${flag} is not a flag of the doctor. Put -- before the command.`);
    json = value ?? (rest[0]?.startsWith("-") ? undefined : rest.shift());
    if (!json) throw new Error("--json needs a file. See logseam doctor --help.");
  }
  if (!rest[0]) throw new Error("Name the command to run, as in: logseam doctor -- node server.js");
  return { json, command: rest };
}

/** Throws if a file cannot be written. The check neither changes the file nor leaves a new one behind. */
function checkWritable(path: string): void {
  const existed = existsSync(path);
  closeSync(openSync(path, "a"));
  if (!existed) rmSync(realpathSync(path));
}

/** Writes the module that `setup` loads in each thread to get the doctor's observer, and returns the module's path. */
function writeObserver(folder: string): string {
  const observer = fileURLToPath(new URL("../cjs/observer.js", import.meta.url));
  const path = join(folder, "observer.cjs");
  writeFileSync(path, `module.exports = require(${JSON.stringify(observer)}).observe(__dirname);\n`);
  return path;
}

function run([command = "", ...args]: string[], observer: string): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { stdio: "inherit", env: { ...process.env, LOGSEAM_DOCTOR: observer } });
    // Do not forward a signal typed at a terminal. The terminal sends it to the program too, and many programs skip
    // their clean-up at a second Ctrl-C.
    const isTyped = (signal: string): boolean =>
      (signal === "SIGINT" || signal === "SIGQUIT") && [0, 1, 2].some(isatty);
    for (const signal of SIGNALS) process.on(signal, () => isTyped(signal) || child.kill(signal));
    child.on("error", reject).on("exit", (status, signal) => resolve({ status, signal }));
  });
}

function exitLikeProgram({ status, signal }: Ending): void {
  process.exitCode = signal ? 128 + constants.signals[signal] : status || process.exitCode;
  // Only these signals are raised again. Any other would make the doctor dump core, or is one that Node ignores.
  if (!signal || !["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL", "SIGUSR2"].includes(signal)) return;
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

async function report(folder: string, json: string | undefined): Promise<void> {
  const findings = examine(await readJournals(folder), process.cwd());
  const hasColour = isatty(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  stdioOutput("stderr").write(asText(findings, hasColour));
  try {
    if (json) writeFileSync(json, asJson(findings));
  } catch (error) {
    fail(error, json);
  }
}

export async function runDoctor(args: string[]): Promise<unknown> {
  const options = readArguments(args);
  if (options === "help") return process.stdout.write(HELP);
  const { json, command } = options;
  try {
    if (json) checkWritable(json);
  } catch (error) {
    return fail(error, json);
  }

  const folder = mkdtempSync(join(tmpdir(), "logseam-doctor-"));
  let ending: Ending | undefined;
  try {
    // The exit statuses are a shell's: 127 for a missing command, and 126 for one that cannot be run.
    ending = await run(command, writeObserver(folder)).catch((error) => {
      const isMissing = error.code === "ENOENT";
      return void fail(isMissing ? new Error("no such command") : error, command[0], isMissing ? 127 : 126);
    });
    if (ending) await report(folder, json);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return ending && exitLikeProgram(ending);
}
