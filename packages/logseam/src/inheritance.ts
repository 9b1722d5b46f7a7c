// Node hands the flag down to workers, to `fork`, and through NODE_OPTIONS to every Node process. There it has to
// resolve from any folder, and to do nothing if the parent reads the child's output.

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
/** An export condition that no package has. It travels beside the flag, and says where the parent's output leads. */
const MARK = "--conditions=logseam-output-";
const PRELOAD = /^(?:-r|--require|--import)(?:=(.*))?$/s;
const REGISTER = /(?:^|[\\/])logseam[\\/](?:dist[\\/](?:esm|cjs)[\\/]register(?:\.js)?|register)$/;

const identities = (): string[] => [1, 2].map((fd) => Descriptor.identityOf(fd, { fstatSync, writeSync } as never));
const outputMark = (): string => MARK + identities().join("-");

function kindOf(fd: number): "file" | "nowhere" | "reader" {
  const stats = ifAllowed(() => fstatSync(fd, { bigint: true }));
  return stats?.isFile() ? "file" : stats?.isCharacterDevice() && !isatty(fd) ? "nowhere" : "reader";
}

/** Whether this process prints a log, given the mark that says where its parent's stdout and stderr lead. */
function printsLog(mark: string): boolean {
  const [parentOut, parentErr] = mark.slice(MARK.length).split("-");
  const [out, err] = identities();
  if (err !== parentErr && kindOf(2) === "reader") return false;
  if (out === parentOut) return true;
  // `>> app.log 2>&1` is a log. `> data.json` alone may be data, which the capture would move to stderr.
  if (kindOf(1) === "file") return out === err;
  // After `> /dev/null`, the lines that the user has silenced must not come back on stderr.
  return kindOf(1) === "nowhere" && /[\\/.]/.test(process.env.LOGSEAM_OUTPUT ?? process.env.LOG_OUTPUT ?? "");
}

/** The words of NODE_OPTIONS, each with its quotes. */
const nodeOptions = (): string[] => process.env.NODE_OPTIONS?.match(/(?:[^ "]|"(?:[^"\\]|\\.)*")+/g) ?? [];
const unquoted = (word: string): string =>
  word.replace(/\\(.)|"/g, (match, escaped) => (word.includes('"') ? (escaped ?? "") : match));

/** Where our flag is among these words, how many it takes, and what it names. */
function findFlag(words: string[]): { index: number; length: number; specifier: string } | undefined {
  for (const [index, word] of words.entries()) {
    const [flag, value] = PRELOAD.exec(word) ?? [];
    const specifier = value ?? words[index + 1] ?? "";
    if (flag && REGISTER.test(specifier)) return { index, length: value === undefined ? 2 : 1, specifier };
  }
  return undefined;
}

/** The words without our flag, however often it is among them. */
function withoutFlags(words: string[], read: (word: string) => string = String): string[] {
  const flag = findFlag(words.map(read));
  return flag ? [...words.slice(0, flag.index), ...withoutFlags(words.slice(flag.index + flag.length), read)] : words;
}

/** Whether this thread or process has only inherited the flag, and what it prints is not a log for the terminal. */
export function isOutputRead(): boolean {
  if (!threads.isMainThread) {
    const { dataBuf, stateBuf } = Object(threads.workerData);
    // Node's thread for loader hooks has no parent port, and a pino transport's prints finished lines.
    const isHelper =
      !threads.parentPort || (threads as { isInternalThread?: boolean }).isInternalThread || (dataBuf && stateBuf);
    if (isHelper || threads.getEnvironmentData(IS_READ)) return true;
  }
  const lists = [process.execArgv, nodeOptions().map(unquoted)].filter(findFlag);
  const isRead = (words: string[]): boolean => {
    const mark = words.find((word) => word.startsWith(MARK));
    // A flag with no mark beside it, or a second flag, was given to this very process.
    return mark !== undefined && withoutFlags(words).length === words.length - 2 && !printsLog(mark);
  };
  return lists.length > 0 && lists.every(isRead);
}

/** The words with our flag in the form that suits every child, and marked. `--import` would change how a CommonJS entry starts. */
function handedDown(words: string[], quote: (path: string) => string): string[] {
  const unmarked = words.filter((word) => !word.startsWith(MARK));
  const read = quote === String ? String : unquoted;
  const flag = findFlag(unmarked.map(read));
  const path = flag && ifAllowed(() => pathOf(flag.specifier));
  if (!flag || !path) return words;
  const [before, after] = [unmarked.slice(0, flag.index), withoutFlags(unmarked.slice(flag.index), read)];
  return [outputMark(), ...before, "--require", quote(path), ...after];
}

/** The CommonJS preload's path, less ".js": Sentry warns if a file that `--require` names is on its stack, as our hooks are. */
function pathOf(specifier: string): string {
  const name = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
  const isThisFile = typeof __filename === "string" && REGISTER.test(__filename);
  return (isThisFile ? __filename : requireAt(resolve("index.js")).resolve(name)).replace(
    /(?:esm|cjs)([\\/]register)\.js$/,
    "cjs$1",
  );
}

/** Tells each worker whether its streams are read, and lets one that starts after a `chdir` find the flag. */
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
      // The flags that a worker cannot be given hold for the whole process anyway.
      const refused = message.split(/[:,] /);
      return make({ ...options, execArgv: process.execArgv.filter((word) => !refused.includes(word)) });
    }
  };
  replace(threads, "Worker", new Proxy(threads.Worker, { construct: construct as never }));
  syncBuiltinESMExports();
}

/** Makes the flag safe for children and workers to inherit. */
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
