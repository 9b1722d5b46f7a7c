// The environment's variables. Each is `LOGSEAM_<KEY>`, and six of them are also read as `LOG_<KEY>`.
// Other tools read the `LOG_` names too, so a wrong value is a warning, never an error.

import { levelOf, readRules } from "@logseam/core/internal";
import { addDetails, LEVELS, textOf } from "@logseam/core/protocol";
import { cleanSetting, host, ifAllowed } from "@logseam/runtime";
import { CHOICES, checkRequests, listOf, requestOptionsOf, type SetupOptions } from "./options.js";

const YES = ["1", "true", "yes", "on"];
const NO = ["0", "false", "no", "off"];

/** What people write for the standard streams. Opened as files, they could not be told from one when their reader stalls. */
const STREAMS: Record<string, string> = {
  stdout: "stdout",
  stderr: "stderr",
  "-": "stdout",
  "/dev/stdout": "stdout",
  "/dev/stderr": "stderr",
};

/** A variable's value, or undefined if it is empty. Docker's --env-file and systemd leave a comment at its end. */
function variable(name: string): string | undefined {
  const typed = cleanSetting(ifAllowed(() => host().env?.[name]) ?? "");
  return cleanSetting(typed.replace(/(^|\s)# .*$/, "")) || undefined;
}

const itemsOf = (list = ""): string[] =>
  list
    .split(/[,\r\n]/)
    .map(cleanSetting)
    .filter(Boolean);

/** Why the variable's output is no file's path, if it is not. Taken for one, it would hide the records in a file that nobody looks for. */
function faultOfPath(path: string): string | undefined {
  if (path.includes("\ufffd")) return "It is not UTF-8.";
  if (/[\r\n]/.test(path)) return "It has several lines.";
  if (/^[a-z]{2,}[a-z\d+]*:\/\//i.test(path)) return "It is a URL.";
  return /[\\/]|\.\w/.test(path) ? undefined : "It has no folder or extension.";
}

/** Whether a backend's own level is the one that a variable names. */
function isAtLevel(backend: SetupOptions["backend"], text: string | undefined): boolean {
  if (!backend || !text) return false;
  const own = ifAllowed(() => {
    if (typeof backend === "function" && !("info" in backend)) {
      const sink = backend("logseam");
      return LEVELS.find((level) => sink.enabled(level));
    }
    const { level } = backend as { level?: unknown };
    return typeof level === "function" ? level.call(backend) : level;
  });
  // bunyan answers with a number.
  return [String(own), levelOf(typeof own === "number" && own)].includes(text.toLowerCase());
}

/** The options with the environment's variables on top, and a warning for each variable that is wrong. */
export function withVariables(options: SetupOptions): [SetupOptions, warnings: string[]] {
  const warnings: string[] = [];
  const ignore = (name: string, reason: string): undefined => {
    warnings.push(`${name}=${JSON.stringify(variable(name))} is ignored. ${reason}`);
  };
  /** What `read` makes of our own variable, or else of the one with the shared name. */
  const either = <Value>(key: string, read: (name: string) => Value | undefined): Value | undefined =>
    read(`LOGSEAM_${key}`) ?? read(`LOG_${key}`);
  const word = <Word extends string>(key: string, words: readonly Word[]): Word | undefined =>
    either(key, (name) => {
      const value = variable(name)?.normalize("NFKC").toLowerCase();
      return value && (words.find((each) => each === value) ?? ignore(name, `Use ${listOf(words)}.`));
    }) || undefined;

  const rulesIn = (name: string): string | undefined => {
    const rules = variable(name);
    try {
      readRules(rules);
      return rules;
    } catch (error) {
      return ignore(name, textOf(error).replace("setLevels: ", ""));
    }
  };
  const outputIn = (name: string): string | undefined => {
    const path = variable(name);
    if (path === undefined) return undefined;
    const stream = path.normalize("NFKC").toLowerCase();
    if (Object.hasOwn(STREAMS, stream)) return STREAMS[stream];
    const fault = faultOfPath(path);
    return fault ? ignore(name, `${fault} Use stderr, stdout or a file's path, such as ./app.log.`) : path;
  };
  const fieldsIn = (name: string): object | undefined => {
    const pairs = itemsOf(variable(name)).map((pair) => pair.split(/=(.*)/s, 2).map(cleanSetting));
    if (pairs.every(([key, value]) => key && value !== undefined)) return Object.fromEntries(pairs);
    return ignore(name, "Write key=value, with commas between fields, as in service=shop,env=prod.");
  };
  const requestWordsIn = (name: string): string[] | undefined => {
    const words = itemsOf(variable(name)?.normalize("NFKC").toLowerCase());
    if (words.length === 0) return undefined;
    const isValid = words.join() === "off" || words.every((each) => ["context", "log", "respond"].includes(each));
    return isValid ? words : ignore(name, "Use off, context or log, or else respond or log,respond.");
  };
  const hostsIn = (name: string): string[] | undefined => {
    const forward = itemsOf(variable(name));
    if (forward.length === 0) return undefined;
    try {
      checkRequests({ forward });
      return forward;
    } catch {
      return ignore(name, "Write hosts with commas between them, as in api.internal,*.svc,127.0.0.1:8080.");
    }
  };
  /** `log` and `respond` are added to the option, and `context` takes them off it. */
  const requests = (): SetupOptions["requests"] => {
    const [words, forward] = [either("REQUESTS", requestWordsIn), hostsIn("LOGSEAM_FORWARD")];
    if (words ? words.includes("off") : options.requests === "off") return "off";
    const given = requestOptionsOf(options.requests);
    const isOn = (key: "log" | "respond") => words?.includes(key) || (!words?.includes("context") && given[key]);
    return { ...given, log: isOn("log"), respond: isOn("respond"), forward: forward ?? given.forward };
  };
  const fields = addDetails(addDetails({}, options.fields), fieldsIn("LOGSEAM_FIELDS"));
  // As a rule, the level that the application has given its backend would pin that backend to it.
  const shared = isAtLevel(options.backend, variable("LOG_LEVEL")) ? undefined : rulesIn("LOG_LEVEL");
  const levels = [options.levels, shared, rulesIn("LOGSEAM_LEVEL")].filter((each) => each !== undefined);
  const debugOnError = word("DEBUG_ON_ERROR", [...YES, ...NO]);
  // An application with a backend of its own may well be reading these two itself.
  const isBuiltIn = options.backend === undefined;
  return [
    {
      ...options,
      levels: levels.length > 0 ? levels.join() : undefined,
      levelFile: variable("LOGSEAM_LEVEL_FILE") ?? options.levelFile,
      fields: Object.keys(fields).length > 0 ? fields : undefined,
      format: isBuiltIn ? (word("FORMAT", CHOICES.format) ?? options.format) : undefined,
      output: isBuiltIn ? (either("OUTPUT", outputIn) ?? options.output) : undefined,
      capture: word("CAPTURE", CHOICES.capture) ?? options.capture,
      requests: requests(),
      debugOnError: debugOnError ? YES.includes(debugOnError) : options.debugOnError,
    },
    warnings,
  ];
}
