// Captures text that is written straight to process.stdout and process.stderr, rather than through a captured logger.

import { AsyncResource } from "node:async_hooks";
import { framesBelow } from "@logseam/core/protocol";
import { parseJson, withoutColour } from "@logseam/encode/internal";
import { captureOnce, isExiting, later, runGuarded } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { fileOf } from "@logseam/runtime/internal/node";
import { ByteReader } from "./binary-output.js";
import { asMetricLine } from "./metrics.js";
import { callerOf, isLoggingFile, isUncapturedLogger, nameOfFile } from "./naming.js";
import { readLayout } from "./reading/layouts.js";
import { LineSplitter, readLine, StackJoiner } from "./reading/lines.js";
import { cleanText } from "./reading/text.js";
import { joinNames, loggerFor, logText, yieldToContext } from "./records.js";
import { leaveAlone, printing, readRawOutput, type Stream, scrollsTerminal } from "./terminal.js";

/**
 * How long an unfinished line waits for its end, in milliseconds, when the program is relaying it, as from a child
 * process. The program's own lines wait only for the event loop's next turn, since held text would be lost if a signal
 * ended the process.
 */
const RELAY_TIMEOUT = 2000;

/** Turns the raw output of one stream into records. */
class RawLines {
  private readonly stream: Stream;
  private readonly bytes = new ByteReader();
  private readonly stacks = new StackJoiner();
  private readonly lines = new LineSplitter((line) => this.onLine(line));
  /**
   * Logs the open line. A line belongs to the package and the request that began it, however late it is logged.
   * `deliverNext` belongs to the latest write, and takes over when the open line ends.
   */
  private deliver: (text: string) => void = () => {};
  private deliverNext = this.deliver;
  private cancelTimer: (() => void) | undefined;
  /** Whether the terminal's cursor is in a line that was let through, such as a prompt or a progress bar. */
  private isPrompting = false;

  constructor(stream: Stream) {
    this.stream = stream;
  }

  /** Returns true if the chunk was taken, and false if it should be written to the stream as usual. */
  take(chunk: string | Uint8Array, encoding: unknown, write: Stream["write"]): boolean {
    const isText = typeof chunk === "string" && !/^(hex|base64|base64url|binary|latin1)$/.test(String(encoding));
    const text = isText ? chunk : this.bytes.read(Buffer.from(chunk as string, encoding as BufferEncoding));
    const endsLine = text?.endsWith("\n");
    if (text === undefined || this.isPrompting || (this.stream.isTTY && isText && !endsLine && !this.lines.open)) {
      if (text) this.isPrompting = !endsLine;
      this.drain();
      return false;
    }

    if (!this.lines.open && scrollsTerminal(this.stream, text)) return false;

    const file = fileOf(framesBelow(write, 1)[0]);
    // A library that writes in batches does so from a timer, with none of its callers on the stack.
    this.deliverNext = this.delivererFor(
      nameOfFile(file) ?? callerOf(write) ?? (isLoggingFile(file) ? "app" : undefined),
    );
    if (!this.lines.open) this.deliver = this.deliverNext;
    const isRelayed = !isText || holdsManyRecords(text, file);
    // Relayed text is split into lines. The program's own string stays one record, even if a value put line breaks in
    // it.
    if (isRelayed) this.lines.write(text);
    else {
      this.lines.append(endsLine ? withLevelFirst(text, file).replace(/\r?\n$/, "") : text);
      if (endsLine) this.lines.end();
    }

    this.cancelTimer?.();
    if (isExiting()) this.drain();
    // Only a line that may get a stack waits. Any other is logged at once, to keep its order among the program's
    // records.
    else if (this.stacks.expectsStack) this.stacks.releaseSoon(isRelayed ? undefined : 0);
    else this.stacks.release();
    if (this.lines.open) this.cancelTimer = later(() => this.drain(), isRelayed ? RELAY_TIMEOUT : 0);
    return true;
  }

  drain(): void {
    this.cancelTimer?.();
    this.lines.end();
    this.stacks.release();
  }

  private onLine(line: string): void {
    const { deliver } = this;
    this.deliver = this.deliverNext;
    const metrics = asMetricLine(line);
    if (!metrics) this.stacks.add(line, deliver);
    // Print the metric line with the prototype's `write`: a `write` that the program has set has seen the line already.
    else printing(leaveAlone, () => Object.getPrototypeOf(this.stream).write.call(this.stream, `${metrics}\n`));
  }

  private delivererFor(owner: string | undefined): (text: string) => void {
    const context = new AsyncResource("logseam");
    const streamName = (this.stream as { fd?: number }).fd === 2 ? "stderr" : "stdout";
    return (text) =>
      context.runInAsyncScope(() => {
        const entry = readLine(text);
        // Drop a line that is only a time stamp. Some loggers write the stamp separately, and then call the console.
        if (!entry.level && readLayout(`${entry.message} `).length > entry.message.length) return;
        yieldToContext(entry);
        pipelineState.printedText = text;
        logText(loggerFor(joinNames(owner ?? streamName, entry.name), { via: streamName }), "info", entry);
        pipelineState.printedText = undefined;
      });
  }
}

/** Whether a text of several lines comes from a pipe, or is a batch of JSON lines from a logging library. */
function holdsManyRecords(text: string, file: string | null | undefined): boolean {
  if (!text.slice(0, -1).includes("\n")) return false;
  if (file?.startsWith("node:internal/streams/")) return true;
  return isLoggingFile(file) && text.trimEnd().split("\n").every(parseJson);
}

/** Whether a chunk is whole lines that a logging library has written, in a layout that has a level. */
function isLoggersLine(chunk: string | Uint8Array, write: Stream["write"]): boolean {
  if (typeof chunk !== "string" || !chunk.endsWith("\n")) return false;
  const start = cleanText(chunk.slice(0, 300));
  // Check the text before the stack: taking a stack trace costs more, and this function also runs for the program's
  // data.
  const hasLevel = start[0] === "{" ? start.includes('"level"') : readLayout(start).level !== undefined;
  if (!hasLevel && !SIGNALE_PREFIX.test(start)) return false;
  const file = fileOf(framesBelow(write, 1)[0]);
  return isUncapturedLogger(file) && (hasLevel || withLevelFirst(start, file) !== start);
}

/** signale prints a call's prefix, which is free text, between its own time stamp and its level. */
const SIGNALE_PREFIX = /^([^›\n]{0,80}› |)([^\n]{1,200}?) ([^\w\s]\ufe0f? {2}[a-z]{3,9} {2,})/;

/**
 * Moves the prefix in a line of signale's to after the level, so that the layout can be read. Returns any other line
 * unchanged.
 */
function withLevelFirst(line: string, file: string | null | undefined): string {
  if (!file?.endsWith("signale.js") || readLayout(cleanText(line.slice(0, 300))).level) return line;
  return withoutColour(line).replace(SIGNALE_PREFIX, "$1$3$2 ");
}

function install(takesAll: () => boolean | undefined): () => void {
  const linesByStream = new Map<Stream, RawLines>();
  const drain = (): void => {
    for (const lines of linesByStream.values()) lines.drain();
  };
  // The listeners for these events are prepended, so that held lines are logged while the backend is still open.
  const events = ["beforeExit", "exit", "uncaughtExceptionMonitor"] as const;
  const linesOf = (stream: Stream): RawLines => {
    if (linesByStream.size === 0) for (const event of events) process.prependListener(event as "exit", drain);
    if (!linesByStream.has(stream)) linesByStream.set(stream, new RawLines(stream));
    return linesByStream.get(stream) as RawLines;
  };
  const stop = readRawOutput({
    drain,
    take(stream, chunk, encoding, write) {
      if (typeof chunk !== "string" && !(chunk instanceof Uint8Array)) return false;
      let isTaken = false;
      runGuarded(write, () => {
        if (!takesAll() && !isLoggersLine(chunk, write)) return;
        // A file that `node --test` runs reports to the runner on stdout.
        if (!process.env.NODE_TEST_CONTEXT || (stream as { fd?: number }).fd !== 1)
          isTaken = linesOf(stream).take(chunk, encoding, write);
      });
      return isTaken;
    },
  });
  return () => {
    stop();
    for (const event of events) process.off(event, drain);
    drain();
  };
}

/**
 * Makes records of what is written to `process.stdout` or `process.stderr`: of everything if `takesAll` is true, and
 * otherwise only of lines from logging libraries that have no capture. Returns a function that undoes it.
 */
export function captureRawOutput(takesAll: boolean): () => void {
  return captureOnce("rawOutput", takesAll, install);
}
