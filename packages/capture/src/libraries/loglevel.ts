import { attempt } from "../attempt.js";
import type { CaptureHost, LoggerCapture } from "../host.js";
import type { Entry } from "../reading/entry.js";
import { readFormatted } from "../reading/text.js";
import { joinNames } from "../records.js";

const METHODS = ["trace", "debug", "info", "warn", "error"] as const;
/** The methods of a logger that replace its log methods, which then have to be wrapped again. */
const REBUILDERS = ["setLevel", "resetLevel", "rebuild"] as const;
const SILENT = METHODS.length;

type Method = (...args: unknown[]) => void;
interface Logger extends Record<(typeof METHODS)[number] | (typeof REBUILDERS)[number] | "log", Method> {
  name?: unknown;
  getLevel(): number;
  methodFactory(method: string, level: number, name: unknown): Method;
}
interface Root extends Logger {
  getLogger(name: unknown): Logger;
  getLoggers(): Record<string, Logger>;
}

/**
 * Whether a `methodFactory` is loglevel's own. A minifier removes the function's name, so a minified one is recognised
 * by the end of its source.
 */
const isStockFactory = (factory: Logger["methodFactory"]): boolean =>
  factory.name === "defaultMethodFactory" || /\|\|[\w$]+\.apply\(this,arguments\)\}$/.test(String(factory));

// The log methods are wrapped, not `methodFactory`: loglevel never calls the factory for a level that is off, and a
// Logseam rule may turn such a level on.
function captureLogger(logger: Logger, host: CaptureHost): void {
  const name = typeof logger.name === "string" ? logger.name : undefined;
  const originals = new WeakMap<Method, Method>();
  const install = (): void => {
    METHODS.forEach((level, index) => {
      const original = originals.get(logger[level]) ?? logger[level];
      const captured = host.around(original, (_original, ...args) => {
        const isOff = index < logger.getLevel();
        // A plugin may send its lines anywhere, so a rule turns on only loglevel's own methods.
        const mayLower = logger.getLevel() < SILENT && isStockFactory(logger.methodFactory);
        const isLowered = isOff && mayLower && host.wants(level, () => joinNames(host.owner(logger), name));
        const print = isLowered ? logger.methodFactory(level, 0, logger.name) : original;
        const read = (text: string): Entry => readFormatted(text, { level, name }, args);
        host.capture(() => print.apply(logger, args), read, logger);
      });
      originals.set(captured, original);
      logger[level] = captured;
    });
    logger.log = logger.debug;
  };
  install();
  for (const key of REBUILDERS) {
    host.wrap(logger, key, (rebuild, ...args) => {
      rebuild(...args);
      install();
    });
  }
  host.onUndo(() => {
    for (const key of [...METHODS, "log"] as const) logger[key] = originals.get(logger[key]) ?? logger[key];
  });
}

export const loglevel: LoggerCapture = {
  package: "loglevel",
  majors: [1],
  file: /^lib\/loglevel\.js$/,
  levelOf: (logger: Logger) => METHODS[logger.getLevel()],
  patch(root: Root, host) {
    const captured = new Set([root, ...Object.values(root.getLoggers())]);
    for (const logger of captured) captureLogger(logger, host);
    host.wrap(root, "getLogger", (getLogger, name) => {
      const logger = getLogger(name);
      if (captured.has(logger)) return logger;
      captured.add(logger);
      host.made(logger);
      attempt(() => captureLogger(logger, host));
      return logger;
    });
  },
};
