import type { LoggerFactory, LogRecord, Threshold } from "@logseam/core";
import { checkOptions, checkThreshold, rank, refuse } from "@logseam/core/protocol";
import { flushOutput, watchOutput } from "@logseam/encode/adapter";
import { writeToConsole } from "./browser.js";
import { host } from "./host.js";
import { pretty } from "./pretty.js";
import type { Layout, Output, TerminalLayout } from "./types.js";

/** Options for `consoleFactory`. */
export interface ConsoleOptions {
  /** `"info"` by default. */
  level?: Threshold;
  /** `pretty()` by default. */
  layout?: Layout;
  /** `process.stderr` by default; in a browser, the `console` method that matches each record. */
  output?: Output;
}

/** The built-in backend: lays each record out as text and writes it. */
export function consoleFactory(options: ConsoleOptions = {}): LoggerFactory {
  checkOptions("consoleFactory", options, ["level", "layout", "output"]);
  const { level = "info", layout, output = host().stderr } = options;
  checkThreshold("consoleFactory", level);
  if (layout !== undefined && (typeof layout !== "function" || isUncalled(layout))) {
    refuse("consoleFactory", layout, "a layout, such as pretty() or json()");
  }
  if (output !== undefined && typeof output?.write !== "function") {
    refuse("consoleFactory", output, "an output with write(text), such as process.stdout or fileOutput(path)");
  }

  const write = output ? writerTo(output, layout ?? pretty()) : (record: LogRecord) => writeToConsole(record, layout);
  const flush = () => output && flushOutput(output);
  return (_name, threshold = level) => {
    const lowest = rank(threshold);
    return { enabled: (other) => rank(other) >= lowest, write, flush };
  };
}

/** `layout: json` for `layout: json()`. Ours take no required argument, and a layout needs its record. */
function isUncalled(layout: Layout): boolean {
  return layout.length === 0 && /^(pretty|json|logfmt|systemd|syslog|classic)$/.test(layout.name);
}

function writerTo(output: Output, layout: TerminalLayout): (record: LogRecord) => void {
  watchOutput(output);
  const isTerminal = (output as { isTTY?: boolean }).isTTY === true;
  return (record) => {
    output.write(layout(record, isTerminal));
  };
}
