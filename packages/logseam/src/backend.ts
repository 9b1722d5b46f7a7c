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
  /** What the doctor calls it, and what more it says of it. */
  name: string;
  details?: string;
  factory: LoggerFactory;
  /** Whether it writes the plain JSON layout, which takes the fields of a captured line as text. */
  keepsText?: boolean;
  /** The destinations that it writes to now, if they are known. */
  streams?: (() => object[]) | undefined;
  /** Sends direct calls on the application's logger through these stages, and returns how to undo that. */
  intercept?(calls: DirectCalls): () => void;
}

/** The built-in backend. Without an output it writes to the console. `place` is the output's name. */
export function builtIn(
  format: SetupOptions["format"],
  output: (Output & { isTTY?: boolean }) | undefined,
  place = "the console",
): Backend {
  const name = format ?? (output?.isTTY ? "pretty" : "json");
  const lambdas = name === "json" && lambdaJson();
  const layout = lambdas || LAYOUTS[name]();
  return {
    name: "built-in",
    keepsText: name === "json" && !lambdas,
    details: `${name} on ${place}`,
    factory: consoleFactory({ level: lambdaLevel(), layout, output: output ?? console }),
  };
}

/** Puts the pipeline that the options ask for before a backend. `connect` does that for what is no record, and returns how to undo it. */
export function withPipeline(
  backend: Backend,
  options: SetupOptions,
): { factory: LoggerFactory; connect(): (() => void)[] } {
  const isBuiltIn = options.backend === undefined;
  const { redact: patterns = isBuiltIn && SECRETS, debugOnError = false, capture = "console" } = options;
  const masker = patterns ? new Masker(patterns) : undefined;
  // Until someone names a level, a captured library's own decides. debugOnError holds its debug lines back.
  const showsPrinted = isBuiltIn && !debugOnError && !lambdaLevel();
  const constants = withInvocationId(options.fields as LogRecord["fields"] | undefined);
  const { observer } = pipelineState;
  const chosen = { backend: backend.name, details: backend.details, masks: !!masker, capture, showsPrinted };
  // The doctor has to tell every line of the backend's from those that escape.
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
