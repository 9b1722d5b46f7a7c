import type { BunyanLogger } from "@logseam/bunyan";
import { redact } from "@logseam/compose";
import type { LoggerFactory, setLoggerFactory } from "@logseam/core";
import { readRules } from "@logseam/core/internal";
import { checkOptions, isPlain, refuse } from "@logseam/core/protocol";
import type { AnyLogger } from "@logseam/inject-light";
import { type CaptureRequestsOptions, captureRequests } from "@logseam/node";
import type { PinoLogger } from "@logseam/pino";
import { hasMethods } from "@logseam/runtime";
import type { WinstonLogger } from "@logseam/winston";

/**
 * Options for `setup`. Where an option's description names an environment variable, the variable overrides the option.
 */
export interface SetupOptions {
  /**
   * A LoggerFactory, or your logger: pino, winston, bunyan, or any other that `resolveLogger` accepts. By default the
   * built-in backend, at info.
   */
  backend?: LoggerFactory | PinoLogger | WinstonLogger | BunyanLogger | Exclude<AnyLogger, false | null>;
  /** Level rules, such as `"info,karma=error"`. The rules in `LOGSEAM_LEVEL` are applied on top of these. */
  levels?: string | undefined;
  /**
   * `LOGSEAM_LEVEL_FILE`. A file of level rules that are applied on top of the others. Changes to the file take effect
   * while the program runs. Node only.
   */
  levelFile?: string | undefined;
  /**
   * Fields for every record, such as `{ service: "shop" }`. The fields in `LOGSEAM_FIELDS` override these, and a log
   * call's own fields override both.
   */
  fields?: object | undefined;
  /** `LOGSEAM_FORMAT`. The built-in backend's layout: by default `"pretty"` on a terminal, and else `"json"`. */
  format?: "pretty" | "json" | "logfmt" | "systemd" | "gcp" | "ecs" | "datadog" | undefined;
  /**
   * `LOGSEAM_OUTPUT`. Where the built-in backend writes: `"stderr"`, which is the default, `"stdout"`, or a file's
   * path.
   */
  output?: string | undefined;
  /**
   * `LOGSEAM_CAPTURE`. What is turned into records: `"loggers"` takes dependencies' own loggers, `"console"`, the
   * default, takes console calls as well, and `"all"` also takes what is written to stdout and stderr.
   */
  capture?: "none" | "loggers" | "console" | "all" | undefined;
  /**
   * Patterns for `redact`, or false. The default is `SECRETS` if you pass no `backend`. With any `backend`, even a
   * `consoleFactory`, nothing is masked by default.
   */
  redact?: readonly (string | RegExp)[] | false | undefined;
  /**
   * `LOGSEAM_REQUESTS`. `"context"`, the default, puts a request's id on its records. `"log"` adds one access record
   * for each, and `"respond"` puts the id on each response. An object has the options of `captureRequests`, such as
   * `{ log: true, respond: true }`. The variable's words `log` and `respond` add to this option, and its word `context`
   * turns both off. `LOGSEAM_FORWARD` replaces `forward`.
   */
  requests?: "off" | "context" | "log" | "respond" | CaptureRequestsOptions | undefined;
  /** `LOGSEAM_DEBUG_ON_ERROR`. Writes the debug records of just those requests that log an error. Off by default. */
  debugOnError?: boolean | undefined;
  /** Gets what the backend or a lazy function throws. By default each failure is printed once with `console.error`. */
  onError?: NonNullable<Parameters<typeof setLoggerFactory>[1]>["onError"];
}

/** The options that are one of a few words. */
export const CHOICES = {
  format: ["pretty", "json", "logfmt", "systemd", "gcp", "ecs", "datadog"],
  capture: ["none", "loggers", "console", "all"],
} as const;

export const listOf = (words: readonly string[]): string => `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;

export const takesConsole = ({ capture = "console" }: SetupOptions): boolean =>
  capture === "console" || capture === "all";

export const requestOptionsOf = (requests: SetupOptions["requests"]): CaptureRequestsOptions =>
  typeof requests === "object" ? requests : { log: requests === "log", respond: requests === "respond" };

/** Validates options for `captureRequests`, by starting the capture and stopping it at once. */
export function checkRequests(options: CaptureRequestsOptions): void {
  captureRequests(options)();
}

const OPTION_KEYS = "backend levels levelFile fields format output capture redact requests debugOnError onError".split(
  " ",
);

const OUTPUT_OBJECT_ADVICE =
  "For a stream, or what fileOutput or socketOutput returns, call " +
  "setup({ backend: consoleFactory({ layout: json(), output }), redact: SECRETS })";

const isPath = (path: unknown): boolean => typeof path === "string" && path.trim() !== "" && !path.includes("\0");

/**
 * Runs a check that belongs to another function, such as `setLevels`. The user has called `setup` and not that function,
 * so the error names `setup` and the option instead.
 */
function checkAsOption(option: keyof SetupOptions, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new TypeError(`setup: in the option ${option}, ${error.message.replace(/^\w+: /, "")}`);
  }
}

/** Refuses a wrong option, before anything is opened or patched. Only the backend is left for its adapter to check. */
export function checkSetup(options: SetupOptions): void {
  if (typeof options === "function" || (Object(options) === options && ("child" in options || "info" in options))) {
    refuse("setup", options, "your logger as an option: setup({ backend: logger })");
  }
  checkOptions("setup", options, OPTION_KEYS);
  for (const [key, words] of Object.entries(CHOICES) as [keyof typeof CHOICES, readonly string[]][]) {
    const word = options[key];
    if (word !== undefined && !words.includes(word)) refuse("setup", word, `${listOf(words)} as ${key}`);
  }
  const { backend, levels = "", levelFile, fields = {}, format, output, debugOnError = false, onError } = options;
  if (typeof levels !== "string") refuse("setup", levels, 'a text such as "info,karma=error" as levels');
  if (levelFile !== undefined && !isPath(levelFile)) refuse("setup", levelFile, "a file's path as levelFile");
  if (!isPlain(fields)) refuse("setup", fields, 'an object such as { service: "shop" } as fields');
  if (onError !== undefined && typeof onError !== "function") refuse("setup", onError, "a function as onError");
  if (output !== undefined && !isPath(output)) {
    const hint = hasMethods(Object(output), "write") ? `. ${OUTPUT_OBJECT_ADVICE}` : "";
    refuse("setup", output, `"stderr", "stdout" or a file's path as output${hint}`);
  }
  const { redact: patterns = false } = options;
  if (Array.isArray(patterns)) checkAsOption("redact", () => redact(() => undefined as never, patterns));
  else if (patterns !== false) refuse("setup", patterns, 'false, or patterns such as [...SECRETS, "card"], as redact');
  if (typeof debugOnError !== "boolean") refuse("setup", debugOnError, "true or false as debugOnError");
  if (backend !== undefined && (format ?? output) !== undefined) {
    refuse(
      "setup",
      format ?? output,
      "either a backend, which has its own format and output, or those for the built-in one",
    );
  }
  checkAsOption("levels", () => readRules(levels));
  const { requests = "context" } = options;
  if (isPlain(requests)) checkAsOption("requests", () => checkRequests(requests));
  else if (!["off", "context", "log", "respond"].includes(requests as string))
    refuse(
      "setup",
      requests,
      "off, context, log or respond as requests, or options such as { log: true, respond: true }",
    );
}
