// Other tools read these names too, so a wrong value is a warning, never an error.
import { setLevels } from "@logseam/core";
import { saveRules, textOf } from "@logseam/core/protocol";
import { asMeant, host, ifAllowed } from "@logseam/encode/adapter";
import { CHOICES, listOf, type SetupOptions } from "./options.js";

const YES = ["1", "true", "yes", "on"];
const NO = ["0", "false", "no", "off"];

/** A variable's value, or undefined if it is empty. */
export function variable(name: string): string | undefined {
  return asMeant(ifAllowed(() => host().env?.[name]) ?? "") || undefined;
}

/** The options with the environment's variables on top, and a warning for each variable that is wrong. */
export function withVariables(options: SetupOptions): [SetupOptions, warnings: string[]] {
  const warnings: string[] = [];
  const ignore = (name: string, reason: string): undefined => {
    warnings.push(`${name}=${JSON.stringify(variable(name))} is ignored. ${reason}`);
  };
  const word = <Word extends string>(name: string, words: readonly Word[]): Word | undefined => {
    const value = variable(name)?.normalize("NFKC").toLowerCase();
    return value === undefined
      ? undefined
      : (words.find((each) => each === value) ?? ignore(name, `Use ${listOf(words)}.`));
  };

  const levels = (): string | undefined => {
    const rules = variable("LOG_LEVEL");
    const restore = saveRules();
    try {
      setLevels(rules);
      return rules && `${options.levels ?? ""},${rules}`;
    } catch (error) {
      return ignore("LOG_LEVEL", textOf(error).replace("setLevels: ", ""));
    } finally {
      restore();
    }
  };
  const output = (): string | undefined => {
    const path = variable("LOG_OUTPUT");
    return path?.includes("\ufffd")
      ? ignore("LOG_OUTPUT", "It is not UTF-8. Use stderr, stdout or a file's path.")
      : path;
  };
  const debugOnError = word("LOG_DEBUG_ON_ERROR", [...YES, ...NO]);
  // An application with a backend of its own may well be reading these two itself.
  const isBuiltIn = options.backend === undefined;
  return [
    {
      ...options,
      levels: levels() ?? options.levels,
      format: isBuiltIn ? (word("LOG_FORMAT", CHOICES.format) ?? options.format) : undefined,
      output: isBuiltIn ? (output() ?? options.output) : undefined,
      capture: word("LOG_CAPTURE", CHOICES.capture) ?? options.capture,
      requests: word("LOG_REQUESTS", CHOICES.requests) ?? options.requests,
      debugOnError: debugOnError ? YES.includes(debugOnError) : options.debugOnError,
    },
    warnings,
  ];
}
