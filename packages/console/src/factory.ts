import type { LoggerFactory, LogRecord, Threshold } from "@logseam/core";
import { checkOptions, rank, refuse } from "@logseam/core/protocol";
import { allFlushed, bounded, drainStream, flushOutput, shieldOutput } from "@logseam/output";
import { hasMethods, host, mustBeCalled, thresholdOf, withFlush } from "@logseam/runtime";
import { writeToConsole } from "./browser.js";
import { pretty } from "./pretty.js";
import type { ConsoleOutput, Layout, Output, TerminalLayout } from "./types.js";

declare const console: ConsoleOutput;
declare const navigator: { userAgent?: string } | undefined;

/** Options for `consoleFactory`. */
export interface ConsoleOptions {
  /**
   * The least level to write, `"info"` by default. Any string is accepted by the type, so that an environment variable
   * can be passed, but it must name a level or `"silent"`.
   */
  level?: Threshold | (string & {}) | undefined;
  /** How records are formatted. `pretty()` by default. */
  layout?: Layout | undefined;
  /**
   * Where records go. The default is `process.stderr`, or `console` in browsers and at the edge. With `console`, each
   * record goes to the method for its level.
   */
  output?: Output | ConsoleOutput | undefined;
}

/**
 * Edge runtimes get `console`. Cloudflare Workers have a `process.stderr` too, but it splits its input into lines and
 * puts "stderr:" before each.
 */
function defaultOutput(): Output | ConsoleOutput {
  const isEdge =
    "EdgeRuntime" in globalThis || (typeof navigator !== "undefined" && navigator?.userAgent === "Cloudflare-Workers");
  return (isEdge ? undefined : host().stderr) ?? console;
}

/** The built-in backend: lays each record out as text and writes it. */
export function consoleFactory(options: ConsoleOptions = {}): LoggerFactory {
  checkOptions("consoleFactory", options, ["level", "layout", "output"]);
  const { layout, output = defaultOutput() } = options;
  const level = thresholdOf("consoleFactory", options.level, "info");
  if (layout !== undefined && (typeof layout !== "function" || "mustBeCalled" in layout)) {
    refuse("consoleFactory", layout, "a layout, such as pretty() or json()");
  }
  const isStream = Object(output) === output && hasMethods(output, "write");
  if (!isStream && !(Object(output) === output && hasMethods(output, "debug", "info", "warn", "error"))) {
    refuse(
      "consoleFactory",
      output,
      "an output with write(text), such as process.stdout or fileOutput(path), or console",
    );
  }

  const target = isStream ? bounded(output as Output) : undefined;
  const write = target
    ? writerTo(target, layout ?? pretty(), (output as { isTTY?: boolean }).isTTY === true)
    : (record: LogRecord) => writeToConsole(output as ConsoleOutput, record, layout);
  const sinks: LoggerFactory = (_name, threshold = level) => {
    const lowest = rank(threshold);
    return { enabled: (other) => rank(other) >= lowest, write };
  };
  if (target) return withFlush(sinks, () => flushOutput(target));
  // Node's console writes to two streams, which can fail or fall behind as any backend's can.
  const { _stdout, _stderr } = output as { _stdout?: object; _stderr?: object };
  const streams = [_stdout, _stderr].flatMap((stream) => (stream && "writableLength" in stream ? [stream] : []));
  const checks = streams.flatMap((stream) => shieldOutput(stream) ?? []);
  return withFlush(sinks, () => allFlushed(streams.map((stream) => () => drainStream(stream))), checks);
}
mustBeCalled(consoleFactory);

function writerTo(output: Output, layout: TerminalLayout, isTerminal: boolean): (record: LogRecord) => void {
  return (record) => {
    output.write(layout(record, isTerminal));
  };
}
