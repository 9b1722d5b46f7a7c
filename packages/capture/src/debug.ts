import { contextRules, isRuledOn } from "@logseam/core/internal";
import { hasRuleAt, onBehalfOf, withLevel } from "@logseam/core/protocol";
import { withoutColour } from "@logseam/encode/internal";
import { captureOnce, undoAll } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { type DebugHooks, hookCopy, watchCopies } from "./debug-internals.js";
import { tapOpenStreams } from "./open-streams.js";
import type { Entry } from "./reading/entry.js";
import { cutToLimit } from "./reading/entry.js";
import { takeDetails } from "./reading/text.js";
import { loggerFor } from "./records.js";
import { printing } from "./terminal.js";

/**
 * Reads a line printed by `debug` or obug. The layout is "TIME name text" without colour. With colour it is "  name
 * text +3ms", and the name is repeated on each line of the text.
 */
export function readDebugLine(printed: string, name: string, args: unknown[]): Entry {
  const text = withoutColour(cutToLimit(printed)).trimEnd();
  const [time = ""] = /^(?:\S+Z|\w+, \d+ \w+ \d+ \S+ GMT) /.exec(text.slice(0, 40)) ?? [];
  const head = [`${time}${name} `, `  ${name} `].find((each) => text.startsWith(each)) ?? "";
  const isColoured = head.startsWith("  ");
  const rest = text.slice(head.length);
  const message = isColoured ? rest.replaceAll(`\n${head}`, "\n").replace(/ \+\d{1,9}[a-z]{1,2}$/, "") : rest;
  // From version 2.6, the "+3ms" is the last argument.
  const hasElapsed =
    isColoured && args.length > 1 && typeof args.at(-1) === "string" && String(args.at(-1)).includes("m+");
  return takeDetails({ level: "debug", name, message, fields: {} }, hasElapsed ? args.slice(0, -1) : args);
}

const hooks: DebugHooks = {
  // Only a rule that names the namespace turns it on. If the root level counted, "debug" would turn on every namespace,
  // and some of them print passwords.
  isOn: (namespace) => isRuledOn(String(namespace), "debug"),
  hasRules: () => hasRuleAt("debug") || contextRules() !== undefined,
  made: (instance) =>
    pipelineState.observer?.found({ name: String(instance.namespace), via: "debug", isOn: () => instance.enabled }),
  around: (instance, args, print) =>
    printing((text) => {
      const { message, fields } = readDebugLine(text, instance.namespace, args);
      // The namespace is on, so the record is written whatever level the backend has.
      onBehalfOf(instance, () =>
        withLevel(loggerFor(instance.namespace, { via: "debug", isOn: () => instance.enabled }), "debug").debug(
          message,
          fields,
        ),
      );
      return true;
    }, print),
};

/**
 * Turns the messages of every copy of the `debug` package into debug records, named by their namespace.
 * A namespace is on when `DEBUG` or a `setLevel` rule names it. Returns a function that undoes it.
 */
export function captureDebug(): () => void {
  return captureOnce("debug", true, () => {
    const undos = [tapOpenStreams()];
    undos.push(watchCopies((copy) => undos.push(hookCopy(copy, hooks))));
    return undoAll(undos);
  });
}
