import { getLogger, type LoggerFactory, setLevels, setLoggerFactory } from "@logseam/core";
import { saveRules, withLevel } from "@logseam/core/protocol";
import { checkSetup, type SetupOptions } from "./options.js";
import { withVariables } from "./variables.js";

/** What the Node build or the edge build of `setup` assembles from the options. */
export interface SetupParts {
  factory: LoggerFactory;
  /** Starts the captures, and returns a function to stop each. They start before those of a replaced setup stop. */
  start(): (() => void)[];
  /** Like `start`, for what two setups cannot have at the same time. It is undone before a later setup starts. */
  startExclusive?(): (() => void)[];
  close?: (() => Promise<void>) | undefined;
}

/** The state of `setup`, shared by every copy of this package, since a preload and the program may each load one. */
interface SharedSetupState {
  /**
   * The active setup. `restoreRules` also undoes `startExclusive`. Other copies call it by this name, so keep the name.
   */
  current?: { restoreRules(): void; stop(): Promise<void> } | undefined;
  warned: Set<string>;
}
const SETUP_STATE = Symbol.for("logseam.setup");

/** Logs a warning about a mistake in the settings, even if the level rules would hide warnings. */
export function warn(message: string): void {
  withLevel(getLogger("logseam"), "warn").warn(message);
}

/**
 * The part of `setup` that is the same on every runtime. Nothing is changed until all the options have been checked.
 */
export function install(
  given: SetupOptions,
  assemble: (options: SetupOptions) => SetupParts,
  warns = true,
): () => Promise<void> {
  checkSetup(given);
  const [options, warnings] = withVariables(given);
  const { factory, start, startExclusive, close } = assemble(options);

  const globals = globalThis as { [SETUP_STATE]?: SharedSetupState };
  globals[SETUP_STATE] ??= { warned: new Set() };
  const shared = globals[SETUP_STATE];
  const earlier = shared.current;
  earlier?.restoreRules();
  // Set the level rules before the factory, so that they also apply to the records that were waiting for a factory.
  const exclusive = options.levels === undefined ? [] : [saveRules()];
  if (options.levels !== undefined) setLevels(options.levels);
  const teardown = setLoggerFactory(factory, { onError: options.onError });
  // A flush reaches the backend only through its sinks. Create one now, in case the application only makes direct
  // calls.
  if (options.backend !== undefined && typeof options.backend !== "function") getLogger("logseam").enabled("fatal");
  // Start the new captures before stopping the earlier ones. Both share one patch, which then stays in place and keeps
  // the names that it has given to loggers.
  const undos = start();
  earlier?.stop();
  exclusive.push(...(startExclusive?.() ?? []));

  for (const warning of warnings) {
    if (warns && !shared.warned.has(warning)) warn(warning);
    shared.warned.add(warning);
  }

  let stopped: Promise<void> | undefined;
  const current = {
    restoreRules(): void {
      for (const undo of exclusive.splice(0).reverse()) undo();
    },
    stop(): Promise<void> {
      if (stopped) return stopped;
      current.restoreRules();
      for (const undo of undos.reverse()) undo();
      if (shared.current === current) shared.current = undefined;
      stopped = teardown().then(close);
      return stopped;
    },
  };
  shared.current = current;
  return current.stop;
}
