import type { Output } from "@logseam/console";
import { callSite, checkOptions, FLUSH_TIMEOUT, onBehalfOf, refuse, reportFailure } from "@logseam/core/protocol";
import { flushOutput, watchOutput } from "@logseam/output";
import { checkFlags, checkText, header, LstdFlags, wantsFile } from "./header.js";
import { print, printf, println } from "./operands.js";
import { checkOutput } from "./outputs.js";

/** Which family of methods wrote a line. `toStdLogger` chooses the record's level by it. */
export type Severity = "print" | "fatal" | "panic";
export interface SeverityOutput extends Output {
  writeAs?(severity: Severity, text: string): void;
}

/**
 * Returns the wall-clock time in milliseconds, with microseconds as a fraction. `performance` misses adjustments of the
 * clock, so it is used only while it agrees with `Date`.
 */
function preciseNow(): number {
  const wall = Date.now();
  const precise = performance.timeOrigin + performance.now();
  return Math.abs(precise - wall) < 2 ? precise : wall;
}

/** Go's `log.Logger`. Each line is one write, and text is written as given. */
export class StdLogger {
  #output: SeverityOutput;
  #prefix: string;
  #flags: number;
  readonly #now: () => number;

  /** `options.now` gives the time in milliseconds, with a fraction. */
  constructor(output: Output, prefix = "", flags: number = LstdFlags, options: { now?(): number } = {}) {
    checkOutput("StdLogger", output);
    checkText("StdLogger", prefix);
    checkFlags("StdLogger", flags);
    checkOptions("StdLogger", options, ["now"]);
    const { now = preciseNow } = options;
    if (typeof now !== "function") refuse("StdLogger", now, "a function as now");
    this.#output = output;
    this.#prefix = prefix;
    this.#flags = flags;
    this.#now = now;
  }

  /** Writes its operands, with a space between two that are not strings. */
  print(...args: unknown[]): void {
    this.#write(StdLogger.prototype.print, "print", () => print(args));
  }
  /** Writes a formatted line. `format` takes the specifiers of `util.format`. */
  printf(format: string, ...args: unknown[]): void {
    this.#write(StdLogger.prototype.printf, "print", () => printf(format, ...args));
  }
  /** Writes its operands with spaces between. */
  println(...args: unknown[]): void {
    this.#write(StdLogger.prototype.println, "print", () => println(args));
  }

  /**
   * Writes as `print` does, then flushes the output and exits with status 1. If the flush is asynchronous, this method
   * returns before the process exits.
   */
  fatal(...args: unknown[]): void {
    this.#write(StdLogger.prototype.fatal, "fatal", () => print(args));
  }
  /** Writes as `printf` does, then flushes and exits as `fatal` does. */
  fatalf(format: string, ...args: unknown[]): void {
    this.#write(StdLogger.prototype.fatalf, "fatal", () => printf(format, ...args));
  }
  /** Writes as `println` does, then flushes and exits as `fatal` does. */
  fatalln(...args: unknown[]): void {
    this.#write(StdLogger.prototype.fatalln, "fatal", () => println(args));
  }

  /** Writes as `print` does, then throws an Error with the same text. */
  panic(...args: unknown[]): never {
    throw new Error(this.#write(StdLogger.prototype.panic, "panic", () => print(args)));
  }
  /** Writes as `printf` does, then throws an Error with the same text. */
  panicf(format: string, ...args: unknown[]): never {
    throw new Error(this.#write(StdLogger.prototype.panicf, "panic", () => printf(format, ...args)));
  }
  /** Writes as `println` does, then throws an Error with the same text. */
  panicln(...args: unknown[]): never {
    throw new Error(this.#write(StdLogger.prototype.panicln, "panic", () => println(args)));
  }

  /** Writes `text` with the file and line of the caller `callDepth` frames up; 1 is the caller of `output`. */
  output(callDepth: number, text: string): void {
    this.#write(StdLogger.prototype.output, "print", () => String(text), Math.max(callDepth - 1, 0));
  }

  flags(): number {
    return this.#flags;
  }
  setFlags(flags: number): void {
    checkFlags("setFlags", flags);
    this.#flags = flags;
  }
  prefix(): string {
    return this.#prefix;
  }
  setPrefix(prefix: string): void {
    checkText("setPrefix", prefix);
    this.#prefix = prefix;
  }
  writer(): Output {
    return this.#output;
  }
  setOutput(output: Output): void {
    checkOutput("setOutput", output);
    this.#output = output;
  }
  /** A logger with the same settings, which can be changed without affecting this one. */
  clone(): StdLogger {
    return new StdLogger(this.#output, this.#prefix, this.#flags, { now: this.#now });
  }

  #write(entry: (...args: never[]) => unknown, severity: Severity, format: () => string, skip = 0): string {
    const output = this.#output;
    let text = "";
    try {
      text = format();
      watchOutput(output);
      onBehalfOf(entry, () => {
        const start = header(
          this.#flags,
          this.#prefix,
          this.#now(),
          wantsFile(this.#flags) ? callSite(skip) : undefined,
        );
        const line = start + text + (text.endsWith("\n") ? "" : "\n");
        if (output.writeAs) output.writeAs(severity, line);
        else output.write(line);
      });
    } catch (error) {
      reportFailure(error);
    }
    if (severity === "fatal") flushAndExit(output);
    return text;
  }
}

function flushAndExit(output: Output): void {
  const exit = (): never => process.exit(1);
  try {
    const pending = flushOutput(output);
    if (pending) {
      // The caller continues while the flush is pending. If it exits first, the status must still be 1.
      process.once("exit", () => {
        process.exitCode = 1;
      });
      pending.catch(reportFailure).then(exit);
      setTimeout(exit, FLUSH_TIMEOUT);
      return;
    }
  } catch (error) {
    reportFailure(error);
  }
  exit();
}

/** The standard logger: stderr, no prefix, `LstdFlags`. */
export const std: StdLogger = /* @__PURE__ */ new StdLogger(process.stderr);
