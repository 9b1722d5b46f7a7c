// Reads the settings in environment variables. Each is named `LOGSEAM_<KEY>`, and six are also read as `LOG_<KEY>`.
// Other programs read the `LOG_` names too, so a wrong value is a warning, never an error.
// A new variable must also be listed in unknown-variables.ts.

import { levelOf, readRules } from "@logseam/core/internal";
import { addDetails, LEVELS, textOf } from "@logseam/core/protocol";
import { cleanSetting, host, ifAllowed } from "@logseam/runtime";
import { CHOICES, checkRequests, listOf, requestOptionsOf, type SetupOptions } from "./options.js";
import { unknownVariableWarnings } from "./unknown-variables.js";

const YES = ["1", "true", "yes", "on"];
const NO = ["0", "false", "no", "off"];

/**
 * The usual spellings of the standard streams. They must not be opened as files, because Logseam could then not tell
 * them from real files, and would not cope with a reader that stalls.
 */
const STREAMS: Record<string, string> = {
  stdout: "stdout",
  stderr: "stderr",
  "-": "stdout",
  "/dev/stdout": "stdout",
  "/dev/stderr": "stderr",
};

/**
 * Returns a variable's value, or undefined if it is empty. A trailing `# comment` is removed, because Docker's
 * --env-file and systemd leave it in the value.
 */
export function variable(name: string): string | undefined {
  const typed = cleanSetting(ifAllowed(() => host().env?.[name]) ?? "");
  return cleanSetting(typed.replace(/(^|\s)# .*$/, "")) || undefined;
}

const itemsOf = (list = ""): string[] =>
  list
    .split(/[,\r\n]/)
    .map(cleanSetting)
    .filter(Boolean);

/** Whether a field looks like two with a space between them, as `a=1 b=2` does. Text in quotes is not looked at. */
const lacksComma = (field: string): boolean => /=.*\S\s+[\w.-]+=/.test(field.replace(/"[^"]*"|'[^']*'|“[^”]*”/g, "_"));

/**
 * Returns why the output variable's value is not a plausible file path, or undefined if it is one. Treating such a
 * value as a path would hide the records in a file that nobody looks for.
 */
function faultOfPath(path: string): string | undefined {
  if (path.includes("\ufffd")) return "It is not UTF-8.";
  if (/[\r\n]/.test(path)) return "It has several lines.";
  if (/^[a-z]{2,}[a-z\d+]*:\/\//i.test(path)) return "It is a URL.";
  return /[\\/]|\.\w/.test(path) ? undefined : "It has no folder or extension.";
}

/** Whether the backend's own level is the level that `text`, a variable's value, names. */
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
  const warnings = unknownVariableWarnings();
  const ignore = (name: string, reason: string): undefined => {
    warnings.push(`${name}=${JSON.stringify(variable(name))} is ignored. ${reason}`);
  };
  /** Calls `read` for `LOGSEAM_<key>`, and then for `LOG_<key>` if the first gave no value. */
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
    const items = itemsOf(variable(name));
    const pairs = items.map((pair) => pair.split(/=(.*)/s, 2).map(cleanSetting));
    const advice = "Write key=value, with commas between fields, as in service=shop,env=prod.";
    if (!pairs.every(([key, value]) => key && value !== undefined)) return ignore(name, advice);
    // The field is kept all the same, since a value such as `run mode=fast` may be meant.
    const suspect = items.find(lacksComma);
    if (suspect) {
      warnings.push(
        `${name} has ${JSON.stringify(suspect)}, which is read as one field. ${advice} If it is one, put its value in quotes.`,
      );
    }
    return Object.fromEntries(pairs);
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
  /**
   * Merges the variables into the option `requests`. The words `log` and `respond` turn those settings on. The word
   * `context` turns off whichever of the two the variable does not name.
   */
  const requests = (): SetupOptions["requests"] => {
    const [words, forward] = [either("REQUESTS", requestWordsIn), hostsIn("LOGSEAM_FORWARD")];
    if (words ? words.includes("off") : options.requests === "off") return "off";
    const given = requestOptionsOf(options.requests);
    const isOn = (key: "log" | "respond") => words?.includes(key) || (!words?.includes("context") && given[key]);
    return { ...given, log: isOn("log"), respond: isOn("respond"), forward: forward ?? given.forward };
  };
  const fields = addDetails(addDetails({}, options.fields), fieldsIn("LOGSEAM_FIELDS"));
  // Skip LOG_LEVEL if the backend is already at that level, as when the application read the variable itself. As a
  // level rule, the value would override any later change to the backend's own level.
  const logLevelRules = isAtLevel(options.backend, variable("LOG_LEVEL")) ? undefined : rulesIn("LOG_LEVEL");
  const levels = [options.levels, logLevelRules, rulesIn("LOGSEAM_LEVEL")].filter((each) => each !== undefined);
  const debugOnError = word("DEBUG_ON_ERROR", [...YES, ...NO]);
  // An application with its own backend may well be reading LOG_FORMAT and LOG_OUTPUT itself, so they are ignored then.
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
