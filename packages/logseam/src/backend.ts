import { AsyncLocalStorage } from "node:async_hooks";
import { SECRETS } from "@logseam/compose";
import { Masker, marker, pipeline, textKeeper } from "@logseam/compose/internal";
import { consoleFactory, type Output } from "@logseam/console";
import type { LoggerFactory, LogRecord } from "@logseam/core";
import { type DirectCalls, replace } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { lambdaJson, lambdaLevel, withInvocationId } from "./lambda.js";
import { LAYOUTS } from "./layouts.js";
import { type SetupOptions, takesConsole } from "./options.js";

/** Where records go, and what is particular to that place. */
export interface Backend {
  /** The backend's name in the doctor's report. `details` follows the name there, as in "json on stderr". */
  name: string;
  details?: string;
  factory: LoggerFactory;
  /** Whether the backend writes the plain JSON layout, which can reuse the JSON text of a captured line's fields. */
  keepsText?: boolean;
  /** Lists the backend's current destinations, if they are known. */
  streams?: (() => object[]) | undefined;
  /** Applies `calls` to direct calls on the application's logger, and returns a function that undoes the patches. */
  intercept?(calls: DirectCalls): () => void;
}

/**
 * The built-in backend. Without an output it writes to the console. `place` names the output in the doctor's report.
 */
export function builtIn(
  format: SetupOptions["format"],
  output: (Output & { isTTY?: boolean }) | undefined,
  place = "the console",
): Backend {
  const name = format ?? (output?.isTTY ? "pretty" : "json");
  const lambdaLayout = name === "json" && lambdaJson();
  const layout = lambdaLayout || LAYOUTS[name]();
  return {
    name: "built-in",
    keepsText: name === "json" && !lambdaLayout,
    details: `${name} on ${place}`,
    factory: consoleFactory({ level: lambdaLevel(), layout, output: output ?? console }),
  };
}

/**
 * Puts the pipeline that the options ask for in front of a backend. `connect` applies the same pipeline to what does
 * not pass through the factory, such as direct calls on the application's logger, and returns functions that undo that.
 */
export function withPipeline(
  backend: Backend,
  options: SetupOptions,
): { factory: LoggerFactory; connect(): (() => void)[] } {
  const isBuiltIn = options.backend === undefined;
  const { redact: patterns = isBuiltIn && SECRETS, debugOnError = false, capture = "console" } = options;
  const masker = patterns ? new Masker(patterns) : undefined;
  // Until a level is configured, a captured library's own level decides which of its lines are shown. That is not so
  // with debugOnError, which holds the library's debug lines back.
  const showsPrinted = isBuiltIn && !debugOnError && !lambdaLevel();
  const constants = withInvocationId(options.fields as LogRecord["fields"] | undefined);
  const { observer } = pipelineState;
  const chosen = { backend: backend.name, details: backend.details, masks: !!masker, capture, showsPrinted };
  // The backend's writes are marked so that the console capture does not take them. The doctor needs the mark too, to
  // tell the backend's lines from those that bypass Logseam.
  const needsMark = !isBuiltIn && (takesConsole(options) || observer !== undefined);
  const { factory, directCalls } = pipeline(observer?.watch(backend.factory, chosen) ?? backend.factory, {
    showsPrinted,
    constants,
    holds: debugOnError,
    masker,
    deliver: needsMark ? marker(() => new AsyncLocalStorage(), observer ? undefined : backend.streams) : undefined,
    countDirectCall: observer?.directCall,
  });
  return {
    factory,
    connect: () => [
      replace(pipelineState, "setupMask", masker?.record),
      replace(
        pipelineState,
        "textKeeper",
        backend.keepsText && !debugOnError ? textKeeper({ masker, constants }) : undefined,
      ),
      ...(backend.intercept ? [backend.intercept(directCalls)] : []),
    ],
  };
}
