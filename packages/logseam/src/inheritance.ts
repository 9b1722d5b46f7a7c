// Node passes the preload flag, `--require logseam/register`, on to workers, to `fork`, and through NODE_OPTIONS to
// every Node process. This file makes the inherited flag resolve from any folder, and do nothing in a child whose
// output is read by its parent.

import { fstatSync, writeSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import threads, { type WorkerOptions } from "node:worker_threads";
import { Descriptor } from "@logseam/output";
import { ifAllowed, replace } from "@logseam/runtime";
import { requireAt } from "@logseam/runtime/internal/node";

/** The key of the environment data by which a worker learns that its parent reads its streams. */
const IS_READ = "logseam.isOutputRead";
/**
 * The prefix of a flag that is passed to children beside the preload flag, and says where the parent's stdout and
 * stderr lead. It has the form of an export condition that no package uses, so Node accepts it and nothing changes.
 */
const OUTPUT_MARK_PREFIX = "--conditions=logseam-output-";
const PRELOAD = /^(?:-r|--require|--import)(?:=(.*))?$/s;
const REGISTER = /(?:^|[\\/])logseam[\\/](?:dist[\\/](?:esm|cjs)[\\/]register(?:\.js)?|register)$/;

const outputIdentities = (): string[] =>
  [1, 2].map((fd) => Descriptor.identityOf(fd, { fstatSync, writeSync } as never));
const outputMark = (): string => OUTPUT_MARK_PREFIX + outputIdentities().join("-");

function destinationKindOf(fd: number): "file" | "nowhere" | "reader" {
  const stats = ifAllowed(() => fstatSync(fd, { bigint: true }));
  return stats?.isFile() ? "file" : stats?.isCharacterDevice() && !isatty(fd) ? "nowhere" : "reader";
}

/** Whether this process's output is a log, and not data for a reader. `mark` says where the parent's output leads. */
function printsLog(mark: string): boolean {
  const [parentOut, parentErr] = mark.slice(OUTPUT_MARK_PREFIX.length).split("-");
  const [out, err] = outputIdentities();
  if (err !== parentErr && destinationKindOf(2) === "reader") return false;
  if (out === parentOut) return true;
  // `>> app.log 2>&1` is a log. `> data.json` alone may be data, which the capture would move to stderr.
  if (destinationKindOf(1) === "file") return out === err;
  // After `> /dev/null`, the silenced lines must not come back on stderr, so log only if the output variable names a
  // file.
  return (
    destinationKindOf(1) === "nowhere" && /[\\/.]/.test(process.env.LOGSEAM_OUTPUT ?? process.env.LOG_OUTPUT ?? "")
  );
}

/** The words of NODE_OPTIONS, each with its quotes. */
const nodeOptions = (): string[] => process.env.NODE_OPTIONS?.match(/(?:[^ "]|"(?:[^"\\]|\\.)*")+/g) ?? [];
const unquoted = (word: string): string =>
  word.replace(/\\(.)|"/g, (match, escaped) => (word.includes('"') ? (escaped ?? "") : match));

/** Finds the preload flag among Node's arguments: its index, how many words it takes, and the module that it names. */
function findFlag(words: string[]): { index: number; length: number; specifier: string } | undefined {
  for (const [index, word] of words.entries()) {
    const [flag, value] = PRELOAD.exec(word) ?? [];
    const specifier = value ?? words[index + 1] ?? "";
    if (flag && REGISTER.test(specifier)) return { index, length: value === undefined ? 2 : 1, specifier };
  }
  return undefined;
}

/** Returns Node's arguments with every occurrence of the preload flag removed. */
function withoutFlags(words: string[], read: (word: string) => string = String): string[] {
  const flag = findFlag(words.map(read));
  return flag ? [...words.slice(0, flag.index), ...withoutFlags(words.slice(flag.index + flag.length), read)] : words;
}

/**
 * Whether the preload should do nothing here: this thread or process has only inherited the flag, and its output is not
 * a log, for example because its parent reads it.
 */
export function isOutputRead(): boolean {
  if (!threads.isMainThread) {
    const { dataBuf, stateBuf } = Object(threads.workerData);
    // Two kinds of helper thread are left alone: Node's thread for loader hooks, which has no parent port, and a pino
    // transport's thread, which has `dataBuf` and `stateBuf` and prints finished lines.
    const isHelper =
      !threads.parentPort || (threads as { isInternalThread?: boolean }).isInternalThread || (dataBuf && stateBuf);
    if (isHelper || threads.getEnvironmentData(IS_READ)) return true;
  }
  const lists = [process.execArgv, nodeOptions().map(unquoted)].filter(findFlag);
  const isRead = (words: string[]): boolean => {
    const mark = words.find((word) => word.startsWith(OUTPUT_MARK_PREFIX));
    // A preload flag with no output mark beside it, or a second such flag, was given to this process and not inherited.
    return mark !== undefined && withoutFlags(words).length === words.length - 2 && !printsLog(mark);
  };
  return lists.length > 0 && lists.every(isRead);
}

/**
 * Rewrites Node's arguments for children: adds the output mark, and turns the preload flag into `--require` with an
 * absolute path. `--import` is not used, because it would change how a CommonJS entry starts.
 */
function handedDown(words: string[], quote: (path: string) => string): string[] {
  const unmarked = words.filter((word) => !word.startsWith(OUTPUT_MARK_PREFIX));
  const read = quote === String ? String : unquoted;
  const flag = findFlag(unmarked.map(read));
  const path = flag && ifAllowed(() => preloadPathOf(flag.specifier));
  if (!flag || !path) return words;
  const [before, after] = [unmarked.slice(0, flag.index), withoutFlags(unmarked.slice(flag.index), read)];
  return [outputMark(), ...before, "--require", quote(path), ...after];
}

/**
 * Returns the path of the CommonJS preload without ".js". With the full path, Sentry would warn: it does so when a file
 * that `--require` names is on its stack, as the preload's hooks are.
 */
function preloadPathOf(specifier: string): string {
  const name = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
  const isThisFile = typeof __filename === "string" && REGISTER.test(__filename);
  return (isThisFile ? __filename : requireAt(resolve("index.js")).resolve(name)).replace(
    /(?:esm|cjs)([\\/]register)\.js$/,
    "cjs$1",
  );
}

/**
 * Patches the Worker constructor, so that each worker learns whether its parent reads its stdout or stderr, and so that
 * a worker started after a `chdir` can still resolve the preload flag.
 */
function watchWorkers(): void {
  const folder = process.cwd();
  const construct = (
    Worker: typeof threads.Worker,
    [file, options]: [string, WorkerOptions?],
    type: () => unknown,
  ): object => {
    const make = (given: WorkerOptions | undefined): object => Reflect.construct(Worker, [file, given], type);
    threads.setEnvironmentData(IS_READ, (options?.stdout || options?.stderr ? true : undefined) as never);
    if (options?.execArgv || ifAllowed(() => process.cwd()) === folder) return make(options);
    try {
      return make({ ...options, execArgv: process.execArgv });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "ERR_WORKER_INVALID_EXEC_ARGV") throw error;
      // Retry without the flags that Node refuses for a worker. Those flags apply to the whole process anyway.
      const refused = message.split(/[:,] /);
      return make({ ...options, execArgv: process.execArgv.filter((word) => !refused.includes(word)) });
    }
  };
  replace(threads, "Worker", new Proxy(threads.Worker, { construct: construct as never }));
  syncBuiltinESMExports();
}

/** Makes the preload flag safe for child processes and workers to inherit. */
export function handDownFlag(): void {
  ifAllowed(() => {
    const options = nodeOptions();
    if (!findFlag(process.execArgv) && !findFlag(options.map(unquoted))) return;
    watchWorkers();
    if (!threads.isMainThread) return;
    process.execArgv = handedDown(process.execArgv, String);
    const handed = handedDown(options, (path) => (/[ "\\]/.test(path) ? `"${path.replace(/["\\]/g, "\\$&")}"` : path));
    if (handed !== options) process.env.NODE_OPTIONS = handed.join(" ");
  });
}
